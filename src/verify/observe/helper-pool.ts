import { type ChildProcess, fork } from "node:child_process";
import path from "node:path";
import { cacheDir } from "../../compiler/cache-dir.ts";
import { startTimeLimit } from "../../compiler/time-limit.ts";
import { scriptPath } from "../script-path.ts";

/** Every example sees the same time zone and locale, and none of the machine's settings. */
export const fixedEnv: NodeJS.ProcessEnv = {
  TZ: "UTC",
  LC_ALL: "en_US.UTF-8",
  NO_COLOR: "1",
  NODE_COMPILE_CACHE: path.join(cacheDir(), "node"),
  PATH: process.env.PATH,
  SYSTEMROOT: process.env.SYSTEMROOT,
};

export interface PoolOptions {
  execArgv: string[];
  /** For one job. The helper's start does not count. */
  timeoutMs: number;
  /** A helper keeps a little of each job, so it is replaced after this many. */
  jobsPerHelper: number;
}

const startLimitMs = 60_000;

const all = new Set<ChildProcess>();
process.once("exit", () => {
  for (const child of all) child.kill("SIGKILL");
});

/** Undefined when the helper dies first, or is too slow. */
function nextMessage<Message>(child: ChildProcess, limitMs: number): Promise<Message | undefined> {
  return new Promise((resolve) => {
    const finish = (message?: Message): void => {
      cancelTimeLimit();
      child.off("message", finish).off("exit", giveUp);
      resolve(message);
    };
    const giveUp = (): void => finish();
    const cancelTimeLimit = startTimeLimit(child.pid, limitMs, giveUp);
    child.on("message", finish).on("exit", giveUp);
  });
}

/**
 * Long-lived processes that take one job at a time, to save a start for each job. The script calls
 * `answerJobs`. The answer is undefined when the helper died or was too slow.
 */
export function helperPool<Job extends object, Answer>(
  script: URL,
  { execArgv, timeoutMs, jobsPerHelper }: PoolOptions,
): (job: Job) => Promise<Answer | undefined> {
  const idle: { child: ChildProcess; jobs: number }[] = [];

  function start(): ChildProcess {
    const stdio = ["ignore", "ignore", "ignore", "ipc"] as const;
    const child = fork(scriptPath(script), { execArgv, env: fixedEnv, stdio: [...stdio] });
    all.add(child);
    child.on("error", () => child.kill("SIGKILL")).on("exit", () => all.delete(child));
    child.unref();
    child.channel?.unref();
    return child;
  }

  return async (job) => {
    const spare = idle.pop();
    const { child, jobs } = spare?.child.connected ? spare : { child: start(), jobs: 0 };
    let answer: Answer | undefined;
    if (jobs > 0 || (await nextMessage(child, startLimitMs))) {
      child.send(job);
      answer = await nextMessage<Answer>(child, timeoutMs);
    }
    if (answer !== undefined && jobs < jobsPerHelper) idle.push({ child, jobs: jobs + 1 });
    else child.kill("SIGKILL");
    return answer;
  };
}
