import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { hashFolders } from "../../compiler/workspace.ts";
import { builtSiteDir, readBuildInfo } from "../../server/build-info.ts";

const settings = ["BASE_PATH", "SITE_URL", "PUBLIC_COMPILER_URL"];
const isSource = /^(?!.*(?:node_modules|[\\/]lib[\\/]|\.res\.mjs$))/;

/** Changes with anything that a build reads, so `npm start` can tell that `dist/` is stale. */
export function sourceStamp(): string {
  return createHash("sha256")
    .update(hashFolders(["src", "public", "examples"], isSource))
    .update(readFileSync("astro.config.mjs"))
    .update(readFileSync("package-lock.json"))
    .update(JSON.stringify(settings.map((name) => process.env[name] ?? "")))
    .digest("hex");
}

/** Whether the last finished build was made from these very sources. */
export const isBuilt = (): boolean => readBuildInfo(builtSiteDir)?.stamp === sourceStamp();
