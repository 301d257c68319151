import { createHash } from "node:crypto";
import { packageVersion } from "../compiler/toolchain.ts";
import type { Workspace } from "../compiler/workspace.ts";

/** Examples load these, though the handbook's own code does not import them. */
const loadedByExamples = [
  "rescript",
  "@types/node",
  "@types/react",
  "@types/react-dom",
  "react-dom",
];

/** Changes with anything that a program is compiled against or can import. */
export function workspaceVersion(workspace: Workspace): string {
  // A package that is installed, removed or linked elsewhere changes what an import means.
  const packages = createHash("sha256").update(JSON.stringify(workspace.packages)).digest("hex");
  return [workspace.id, packages, ...loadedByExamples.map(packageVersion)].join();
}
