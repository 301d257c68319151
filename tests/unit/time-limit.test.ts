import { availableParallelism } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { toolLimits } from "../../src/compiler/core/limits.ts";
import { runProcess } from "../../src/compiler/process.ts";
import { helperPool } from "../../src/verify/observe/helper-pool.ts";
import { tempDir } from "../support/temp-dir.ts";

const within = (timeoutMs: number, script: string) =>
  runProcess(process.execPath, ["-e", script], { cwd: ".", limits: { ...toolLimits, timeoutMs } });

test.each(["for (;;);", "setInterval(() => {}, 10)"])("%s is stopped", async (script) => {
  await expect(within(200, script)).rejects.toThrow("it took longer than 0.2 s");
});

test.runIf(process.platform === "linux")(
  "time spent waiting for a processor does not count",
  async () => {
    // At the lowest priority, beside a busy process for each core, until its limit has long passed.
    const script = `
    const rivals = Array.from({ length: ${availableParallelism()} }, () =>
      require("child_process").spawn("/bin/sh", ["-c", "while :; do :; done"]));
    require("os").setPriority(19);
    while (performance.now() < 2500);
    for (const rival of rivals) rival.kill();`;
    expect(await within(1000, script)).toMatchObject({ code: 0 });
  },
);

test("a helper's start does not count towards its first job", async () => {
  const helperProcess = pathToFileURL("src/verify/observe/helper-process.ts");
  const dir = tempDir({
    "slow.mjs": `import { answerJobs } from "${helperProcess}";
      await new Promise((resolve) => setTimeout(resolve, 1500));
      answerJobs(({ hangs }) => (hangs ? new Promise(() => {}) : "done"));`,
  });
  const options = { execArgv: [], timeoutMs: 700, jobsPerHelper: 9 };
  const pool = helperPool(pathToFileURL(path.join(dir, "slow.mjs")), options);
  expect([await pool({}), await pool({ hangs: true })]).toEqual(["done", undefined]);
});
