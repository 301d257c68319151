// Astro's command line.
import { pathToFileURL } from "node:url";
import { exitOnSignals } from "../src/cli/exit-on-signals.ts";
import { endWithParent } from "../src/start/child.ts";
import { keepAstroOffline } from "../src/start/offline.ts";

exitOnSignals();
endWithParent();
keepAstroOffline();
await import(pathToFileURL("node_modules/astro/bin/astro.mjs").href);
