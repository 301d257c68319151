// The compiler, the bundler and the search indexer come as one optional package for each platform.
// npm leaves such a package out, and still reports success, when its download fails or when it
// asks for a newer Node than npm's own. The build runs on Node 24, so it can use them all.
import { execSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import path from "node:path";

export interface Machine {
  os: string;
  cpu: string;
  libc: string;
}

interface Locked extends Partial<Record<keyof Machine, string[]>> {
  version: string;
  integrity: string;
  resolved?: string;
  dev?: boolean;
  optional?: boolean;
}

export interface NativePackage extends Locked {
  name: string;
  dir: string;
}

export function thisMachine(): Machine {
  const { header } = process.report.getReport() as { header: { glibcVersionRuntime?: string } };
  const libc = header.glibcVersionRuntime ? "glibc" : "musl";
  return { os: process.platform, cpu: process.arch, libc };
}

/** The build translates this package's binaries to WebAssembly, so every machine needs it. */
const translated = "node_modules/@rescript/linux-arm64";

function lockedPackages(root: string): [string, Locked][] {
  const lock = JSON.parse(readFileSync(path.join(root, "package-lock.json"), "utf8"));
  return Object.entries<Locked>(lock.packages);
}

/** Going by what npm has installed. `NODE_ENV` does not tell, as `--include=dev` overrides it. */
export function hasDevDependencies(root: string): boolean {
  const needed = lockedPackages(root).filter(([, { dev, optional }]) => dev && !optional);
  return (
    needed.length === 0 || needed.some(([key]) => existsSync(path.join(root, key, "package.json")))
  );
}

/** The packages that the lock has for a machine, and that are not installed. */
export function missingPackages(root: string, machine: Machine, withDev: boolean): NativePackage[] {
  const isForMachine = ({ os, cpu, libc, dev }: Locked): boolean =>
    (withDev || !dev) &&
    !!os?.includes(machine.os) &&
    !!cpu?.includes(machine.cpu) &&
    (libc?.includes(machine.libc) ?? true);
  return lockedPackages(root)
    .filter(([key, entry]) => isForMachine(entry) || (withDev && key === translated))
    .map(([key, entry]) => ({
      ...entry,
      name: key.replace(/.*node_modules\//, ""),
      dir: path.resolve(root, key),
    }))
    .filter(({ dir }) => !existsSync(path.join(dir, "package.json")));
}

/** Installs it as the one dependency of an empty project, where npm checks its hash or fails. */
export function installPackage({ name, dir, version, integrity, resolved }: NativePackage): void {
  mkdirSync(path.dirname(dir), { recursive: true });
  const cwd = mkdtempSync(path.join(path.dirname(dir), ".install-"));
  const write = (file: string, value: object): void =>
    writeFileSync(path.join(cwd, file), JSON.stringify(value));
  try {
    const manifest = { dependencies: { [name]: version } };
    const packages = { "": manifest, [`node_modules/${name}`]: { version, integrity, resolved } };
    write("package.json", manifest);
    write("package-lock.json", { lockfileVersion: 3, packages });
    // The settings of the npm that runs this script would otherwise carry over.
    const command = "npm ci --prefix . --ignore-scripts --no-global --no-dry-run --no-audit";
    execSync(command, { cwd, stdio: ["ignore", "ignore", "inherit"] });
    rmSync(dir, { recursive: true, force: true });
    renameSync(path.join(cwd, "node_modules", name), dir);
  } catch (cause) {
    throw new Error(`Could not install ${name}, which this machine needs. Try again.`, { cause });
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}
