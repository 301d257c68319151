import { readFileSync } from "node:fs";
import path from "node:path";
import { packageRoot } from "../compiler/cache-dir.ts";

export const builtSiteDir: string = path.resolve(packageRoot, process.env.OUT_DIR ?? "dist");
export const buildInfoFile = "build.json";

/** What a finished build leaves for whoever serves it. */
export interface BuildInfo {
  stamp: string;
  basePath: string;
  contentSecurityPolicy: string;
}

export function readBuildInfo(dir: string): BuildInfo | undefined {
  try {
    return JSON.parse(readFileSync(path.join(dir, buildInfoFile), "utf8"));
  } catch {
    return undefined;
  }
}
