// Astro's development server, on a port of its own that only `while-building.ts` knows.
import { exitOnSignals } from "../cli/exit-on-signals.ts";
import { endWithParent } from "./child.ts";
import { keepAstroOffline } from "./offline.ts";

exitOnSignals();
endWithParent();
keepAstroOffline();

const { dev } = await import("astro");
const { address } = await dev({
  logLevel: "error",
  server: { host: "127.0.0.1", port: 0 },
  // The build runs in the same folder. What it writes must not reload a page or replace a script.
  vite: { server: { watch: null }, cacheDir: "node_modules/.vite-preview" },
});
process.send?.(address.port);
