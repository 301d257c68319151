import { createHash } from "node:crypto";
import { fileURLToPath } from "node:url";
import { packageVersion } from "../compiler/toolchain.ts";
import { hashFolders, type Workspace } from "../compiler/workspace.ts";

const folder = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));
const tools = ["typescript", "@types/node", "@types/react", "react-dom", "jsdom", "acorn", "ajv"];

/** Changes with the code that observes programs, so nobody has to remember to raise it. */
export function verifierVersion(workspace: Workspace): string {
  const code = hashFolders(["../compiler", "./observe", "./syntax"].map(folder), /\.[jt]s$/);
  // A package that is installed, removed or linked elsewhere changes what an import means.
  const packages = createHash("sha256").update(JSON.stringify(workspace.packages)).digest("hex");
  return [code, workspace.id, packages, process.version, ...tools.map(packageVersion)].join();
}
