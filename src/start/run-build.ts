import { type Child, startChild } from "./child.ts";

/** Builds the site, unless it is up to date. */
export const runBuild = (): Child => startChild("The build", "scripts/build-if-stale.ts");
