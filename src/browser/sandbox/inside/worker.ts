import { execute } from "./execute.ts";
import { onJob } from "./job.ts";
import type { Libraries } from "./modules.ts";

declare function importScripts(url: string): void;

export function start(libraries: Libraries): void {
  onJob("message", (job, send) =>
    execute(job, send, libraries, { runScript: (url) => importScripts(url) }),
  );
}
