import path from "node:path";
import { parseArgs } from "node:util";
import { projectAround, projectWorkspace } from "../compiler/project.ts";
import { UsageError } from "../compiler/usage-error.ts";
import type { Rules } from "../verify/example.ts";
import { markdownFiles } from "../verify/markdown-files.ts";
import { type PageResult, verifyPages } from "../verify/pages.ts";
import { startProgress } from "../verify/progress.ts";
import { pruneCacheDaily } from "../verify/prune-cache.ts";
import { closingCount, toNotices, toRecords } from "../verify/report.ts";
import { createVerifier, type Verifier } from "../verify/verifier.ts";
import { keepHeapSmall } from "./keep-heap-small.ts";
import { showVerdict } from "./show.ts";

/** Each file is checked against the project that it, or else the working folder, lies in. */
async function verifyFiles(files: string[], cache: boolean, rules: Rules): Promise<PageResult[]> {
  const projects = files.map((file) => projectAround(path.dirname(file)) ?? projectAround("."));
  const verifiers = new Map<string | undefined, Verifier>();
  for (const dir of new Set(projects)) {
    const workspace = dir === undefined ? undefined : await projectWorkspace(dir);
    if (dir && !workspace)
      console.error(`${dir} is not built, so examples cannot see its modules.`);
    verifiers.set(dir, await createVerifier({ cache, workspace }));
  }
  const progress = startProgress("examples");
  const pages = files.map((file, index) =>
    verifyPages([file], verifiers.get(projects[index]) as Verifier, progress, rules),
  );
  return (await Promise.all(pages).finally(progress.stop)).flat();
}

/** Returns the exit code. */
export async function check(args: string[]): Promise<number> {
  const flag = { type: "boolean" } as const;
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      json: flag,
      "no-cache": flag,
      show: flag,
      "show-js": flag,
      strict: flag,
      lenient: flag,
      "no-run": flag,
    },
  });
  if (positionals.length === 0) throw new UsageError("Name at least one file or folder to check.");
  keepHeapSmall();
  const rules = { strict: values.strict, lenient: values.lenient, noRun: values["no-run"] };
  const pages = await verifyFiles(markdownFiles(positionals), !values["no-cache"], rules);
  pruneCacheDaily();
  const notices = toNotices(pages);
  const records = toRecords(pages);
  const failures = records.filter(({ status }) => status === "failed");

  if (values.json) {
    const report = { examples: records, notices: notices.length > 0 ? notices : undefined };
    console.log(JSON.stringify(report, null, 2));
  } else if (values.show || values["show-js"]) {
    for (const { file, verdicts } of pages) {
      for (const verdict of verdicts) console.log(showVerdict(file, verdict, !!values["show-js"]));
    }
  }
  const say = values.json ? console.error : console.log;
  for (const { file, line, column, message } of notices) {
    say(`${file}:${line}:${column}: notice: ${message}\n`);
  }
  if (records.length === 0) {
    throw new UsageError(`Found no example in ${positionals.join(", ")}, so nothing was checked.`);
  }
  if (!values.json) for (const { message } of failures) say(`${message}\n`);
  say(closingCount(pages));
  return failures.length === 0 ? 0 : 1;
}
