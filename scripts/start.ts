// `npm start`: serves the built site if it is up to date. If it is not, a preview serves each page
// until the build is done.
import { exitOnSignals } from "../src/cli/exit-on-signals.ts";
import { type ServeOptions, serveOptions, serveUntilStopped } from "../src/cli/serve.ts";
import { isBuilt } from "../src/site/build/source-stamp.ts";
import { mayPreview } from "../src/start/may-preview.ts";
import { runBuild } from "../src/start/run-build.ts";

const args = process.argv.slice(2);

/** Undefined for `--help` and for a wrong call, which the command answers. */
function readOptions(): ServeOptions | undefined {
  try {
    return serveOptions(args);
  } catch {
    return undefined;
  }
}

async function serveBuiltSite(): Promise<void> {
  process.argv = [...process.argv.slice(0, 2), "serve", ...args];
  await import("../src/cli/main.ts");
}

/** npm passes a signal to the shell that runs this script, and the shell dies without passing it on. */
function stopWithNpm(): void {
  const shell = process.ppid;
  const watch = setInterval(() => {
    if (process.ppid === shell) return;
    clearInterval(watch);
    process.kill(process.pid, "SIGTERM");
  }, 1000).unref();
}

exitOnSignals();
if (process.env.npm_lifecycle_event === "start") stopWithNpm();
const options = readOptions();
if (!options || isBuilt()) await serveBuiltSite();
else if (mayPreview(options.host, process.env)) {
  const { listenWhileBuilding } = await import("../src/start/while-building.ts");
  process.exitCode = await serveUntilStopped(options, listenWhileBuilding);
} else if ((await runBuild().ended) === "done") await serveBuiltSite();
else process.exitCode = 1;
