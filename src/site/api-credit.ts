import { readFileSync } from "node:fs";
import path from "node:path";
import type { Library } from "../api/model.ts";
import { packageDir } from "../compiler/toolchain.ts";
import { repositoryUrl } from "./repository-url.ts";

export interface Credit {
  name: string;
  version: string;
  licence: string;
  url?: string;
}

/** The package that a module's text comes from, as its own manifest describes it. */
export function packageCredit(library: Library, module = ""): Credit {
  const isBinding = library === "React" && !module.startsWith("Jsx");
  const name = isBinding ? "@rescript/react" : "@rescript/runtime";
  const manifest = JSON.parse(readFileSync(path.join(packageDir(name), "package.json"), "utf8"));
  const url = repositoryUrl(manifest);
  return { name, version: manifest.version, licence: manifest.license, url };
}
