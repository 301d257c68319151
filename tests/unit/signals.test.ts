import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { fence } from "../support/check-page.ts";
import { cli, start } from "../support/command.ts";
import { tempDir } from "../support/temp-dir.ts";

/** A killed process stays listed, with no command, until its new parent collects it. */
function isRunning(pid: number) {
  try {
    return readFileSync(`/proc/${pid}/cmdline`, "utf8") !== "";
  } catch {
    return false;
  }
}

test.runIf(process.platform === "linux").each([
  ["SIGHUP", 129],
  ["SIGQUIT", 131],
  ["SIGTERM", 143],
] as const)("%s stops the example that runs, and leaves no folder", async (signal, code) => {
  const pidFile = path.join(tempDir(), "pid");
  const endless = fence(
    "res",
    '@module("node:fs") external write: (string, string) => unit = "writeFileSync"',
    `write("${pidFile}", %raw("String(process.pid)"))`,
    '%%raw("setInterval(() => {}, 100)")',
  );
  const [cwd, TMPDIR] = [tempDir({ "a.md": endless }), tempDir()];
  const child = start([...cli, "check", "--no-cache", "a.md"], { cwd, env: { TMPDIR } });
  const pid = await vi.waitUntil(
    () => existsSync(pidFile) && Number(readFileSync(pidFile, "utf8")),
    60_000,
  );
  onTestFinished(() => void (isRunning(pid) && process.kill(pid, "SIGKILL")));

  child.kill(signal);
  expect((await once(child, "exit"))[0]).toBe(code);
  await vi.waitUntil(() => !isRunning(pid), 10_000);
  expect(readdirSync(TMPDIR)).toEqual([]);
});
