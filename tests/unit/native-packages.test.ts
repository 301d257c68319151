import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { hasDevDependencies, missingPackages, thisMachine } from "../../scripts/native-packages.ts";
import { output, run } from "../support/command.ts";
import { tempDir } from "../support/temp-dir.ts";

test("this checkout has every native package", () => {
  expect(missingPackages(".", thisMachine(), true)).toEqual([]);
});

test("only what is absent, and made for the machine, is missing", () => {
  const root = tempDir({
    "package-lock.json": readFileSync("package-lock.json"),
    "node_modules/@pagefind/linux-x64/package.json": "{}",
  });
  const linux = { os: "linux", cpu: "x64", libc: "glibc" };
  const names = (withDev: boolean) => missingPackages(root, linux, withDev).map(({ name }) => name);
  expect(names(true)).toEqual(
    expect.arrayContaining(["@rescript/linux-x64", "@esbuild/linux-x64"]),
  );
  const foreign = (name: string) => /pagefind|musl|darwin|arm64/.test(name);
  expect(names(true).filter(foreign)).toEqual(["@rescript/linux-arm64"]);
  expect(names(false).filter(foreign)).toEqual([]);
  expect(names(false)).not.toContain("@esbuild/linux-x64");
});

test("the development dependencies count as wanted when npm has installed them", () => {
  const lock = { "package-lock.json": readFileSync("package-lock.json") };
  expect(hasDevDependencies(tempDir({ ...lock, "node_modules/hono/package.json": "{}" }))).toBe(
    false,
  );
  expect(hasDevDependencies(tempDir({ ...lock, "node_modules/astro/package.json": "{}" }))).toBe(
    true,
  );
});

/** Runs the install's last step in a project from which npm left one package out. */
async function prepareWithout(change: object, moreEnv = {}) {
  const manifest = {
    name: "@shop/native",
    version: "1.0.0",
    engines: { node: ">=999" },
    cpu: ["mips"],
  };
  const source = tempDir({ "package.json": JSON.stringify(manifest), "tool.exe": "binary" });
  const env = { npm_config_cache: tempDir(), npm_config_offline: "true" };
  const [{ filename, integrity }] = JSON.parse(
    await output(["npm", "pack", "--json"], { cwd: source, env }),
  );
  const entry = {
    version: "1.0.0",
    os: [process.platform],
    cpu: [process.arch],
    optional: true,
    resolved: `file:${path.join(source, filename)}`,
    integrity,
    ...change,
  };
  const cwd = tempDir({
    "package-lock.json": JSON.stringify({ packages: { "node_modules/@shop/native": entry } }),
  });
  const asNpm = {
    npm_config_user_agent: "npm/11",
    npm_command: "ci",
    npm_config_local_prefix: cwd,
  };
  const finished = await run([process.execPath, path.resolve("scripts/prepare.ts")], {
    cwd,
    env: { ...env, ...asNpm, ...moreEnv },
  });
  const files = readdirSync(path.join(cwd, "node_modules/@shop"), { recursive: true });
  return { ...finished, files: files.sort() };
}

test("a package that npm left out is installed", async () => {
  expect(await prepareWithout({})).toMatchObject({
    code: 0,
    files: ["native", "native/package.json", "native/tool.exe"],
  });
});

test("so is one for development, under NODE_ENV=production with --include=dev", async () => {
  const { code, files } = await prepareWithout({ dev: true }, { NODE_ENV: "production" });
  expect({ code, count: files.length }).toEqual({ code: 0, count: 3 });
});

test("a package that does not match the lock fails the install, and is named", async () => {
  const { code, stderr, files } = await prepareWithout({ integrity: `sha512-${"A".repeat(86)}==` });
  expect({ code, files }).toEqual({ code: 1, files: [] });
  expect(stderr).toContain("Could not install @shop/native");
});
