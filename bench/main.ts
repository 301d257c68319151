// Prints the table of docs/performance.md. Name some benchmarks to run only those.
import os from "node:os";
import { output } from "../tests/support/command.ts";
import { benchBrowserCompiler } from "./browser-compiler.ts";
import { benchBuild } from "./build.ts";
import { benchCheck } from "./check.ts";
import type { Figure } from "./measure.ts";
import { benchService } from "./service.ts";
import { benchVerdict } from "./verdict.ts";

const benchmarks = new Map<string, () => Promise<Figure[]>>([
  ["check", benchCheck],
  ["service", benchService],
  ["browser", benchBrowserCompiler],
  ["verdict", benchVerdict],
  ["build", benchBuild],
]);
const names = process.argv.length > 2 ? process.argv.slice(2) : [...benchmarks.keys()];
if (!names.every((name) => benchmarks.has(name))) {
  console.error(`Expected some of ${[...benchmarks.keys()].join(", ")}.`);
  process.exit(2);
}
if (names.join() !== "check") await output([process.execPath, "scripts/build-if-stale.ts"]);

console.log(
  `${os.availableParallelism()} cores of ${os.cpus()[0]?.model}, Node ${process.version}\n`,
);
console.log("| Work | Measured | Baseline | Ratio | At most |\n| --- | --- | --- | --- | --- |");
for (const name of names) {
  for (const { work, measured, baseline, ratio, target } of (await benchmarks.get(name)?.()) ??
    []) {
    const isMissed = ratio !== undefined && target !== undefined && ratio > target;
    const cells = [
      work,
      measured,
      baseline,
      ratio?.toFixed(2),
      isMissed ? `${target}, missed` : target,
    ];
    console.log(`| ${cells.map((cell) => cell ?? "").join(" | ")} |`);
    if (isMissed) process.exitCode = 1;
  }
}
