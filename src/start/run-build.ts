import { type Child, startChild } from "./child.ts";

/** The same as `npm run build`. */
export const runBuild = (): Child => startChild("scripts/astro.ts", ["build", "--force"]);
