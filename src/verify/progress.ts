export interface Progress {
  /** Counts the jobs towards the total, and as done once they settle. */
  track<T>(jobs: Promise<T>[]): Promise<T>[];
  /** Counts one job as done, where the total is not known. */
  count(): void;
  stop(): void;
}

/** Reports on standard error, so a short run says nothing and `--json` stays clean. */
export function startProgress(what: string | ((done: number, total: number) => string)): Progress {
  const { stderr } = process;
  const clearLine = "\r\x1b[K";
  let [done, total] = [0, 0];
  const report = (): void => {
    const line =
      typeof what === "string" ? `Checked ${done} of ${total} ${what}` : what(done, total);
    stderr.write(stderr.isTTY ? clearLine + line : `${line}\n`);
  };
  const timer = setInterval(report, stderr.isTTY ? 500 : 10_000).unref();
  return {
    track(jobs) {
      total += jobs.length;
      return jobs.map((job) => job.finally(() => done++));
    },
    count: () => void done++,
    stop() {
      clearInterval(timer);
      if (stderr.isTTY) stderr.write(clearLine);
    },
  };
}
