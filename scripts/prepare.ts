// npm runs this to pack the package, to install it from git, and after `npm ci` in a checkout.
// Only the first two need the site. They need the command as JavaScript that Node 20 can run, and
// so does a checkout without the development dependencies, which gets no newer Node.
import { execFileSync } from "node:child_process";
import { realpathSync } from "node:fs";
import { compileCommand } from "./compile-command.ts";
import {
  hasDevDependencies,
  installPackage,
  missingPackages,
  thisMachine,
} from "./native-packages.ts";
import { NoNewerNode, nodeForBuild } from "./newer-node.ts";

const withDev = hasDevDependencies(".");

function ensureNode(): string {
  try {
    return nodeForBuild(".", thisMachine());
  } catch (error) {
    if (!(error instanceof NoNewerNode)) throw error;
    console.error(error.message);
    return process.exit(1);
  }
}
const node = withDev ? ensureNode() : process.execPath;

// Other package managers do not follow npm's lock.
if (process.env.npm_config_user_agent?.startsWith("npm/")) {
  for (const missing of missingPackages(".", thisMachine(), withDev)) {
    console.error(`Installing ${missing.name}, which npm left out.`);
    installPackage(missing);
  }
}

const { npm_command: command = "", npm_config_local_prefix: project = "." } = process.env;
const isOwnInstall =
  realpathSync(project) === realpathSync(".") && !/^(pack|publish)$/.test(command);

if (!isOwnInstall) {
  // Standard output belongs to npm, which prints the file's name or `--json` there.
  execFileSync(node, ["scripts/build-if-stale.ts"], { stdio: ["ignore", 2, 2] });
}
if (!isOwnInstall || !withDev) compileCommand();
