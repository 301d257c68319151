import path from "node:path";
import { expect, test } from "vitest";
import { runtimeDir } from "../../src/compiler/toolchain.ts";
import { helperPool } from "../../src/verify/observe/helper-pool.ts";
import { type Print, printed } from "../../src/verify/observe/program.ts";
import type { QuickJob } from "../../src/verify/observe/quick-helper.ts";
import { output } from "../support/command.ts";
import { tempDir } from "../support/temp-dir.ts";

const pool = helperPool<QuickJob, Print[] | null>(
  new URL("../../src/verify/observe/quick-helper.ts", import.meta.url),
  {
    execArgv: ["--experimental-vm-modules"],
    timeoutMs: 30_000,
    jobsPerHelper: 1000,
  },
);

/** What the lane prints, or undefined when it leaves the program to a real process. */
async function inLane(text: string) {
  const prints = await pool({ scripts: [{ name: "a.mjs", text }], entries: ["a.mjs"], runtimeDir });
  return prints ? printed(prints) : undefined;
}
const inNode = (text: string) =>
  output([process.execPath, path.join(tempDir({ "a.mjs": text }), "a.mjs")]);

const events = 'import { EventEmitter } from "node:events";';

test.each([
  'import * as p from "node:path"; console.log(p.parse("/a/b.txt"), Object.keys(p))',
  'import q from "node:querystring"; console.log(q.parse("a=1&a=2").a instanceof Array)',
  'console.log(new URL("https://example.com/a?b=1"), [...new URLSearchParams("a=1")])',
  'try { new URL("nowhere") } catch (e) { console.log(e instanceof TypeError, e.code) }',
  'console.log(Buffer.from("é"), new TextEncoder().encode("é") instanceof Uint8Array)',
  'queueMicrotask(() => console.log(atob(btoa("a")))); console.log(structuredClone(new Set([1])))',
  `${events} const e = new EventEmitter(); e.on("a", console.log); e.emit("a", e)`,
  `import { Readable } from "node:stream";
   Readable.from([1, 2]).on("data", console.log).on("end", () => console.log("end"));
   await 0; console.log("awaited")`,
])("the lane prints what Node prints: %s", async (text) => {
  expect(await inLane(text)).toBe(await inNode(text));
});

test.each([
  ["Array.prototype.seen = 1", "[].seen"],
  ["Math.random = () => 0", "Math.random.name"],
  ["Math.max.seen = 1", "Math.max.seen"],
  ["delete String.prototype.trim", "typeof ''.trim"],
  ["Object.freeze(JSON)", "(JSON.parse = JSON.parse).name"],
  ["Object.setPrototypeOf(Math, null)", "Math instanceof Object"],
  ['Object.defineProperty(Math, "max", { enumerable: true })', "Object.keys(Math)"],
  ["Object.getPrototypeOf([].keys()).next = () => ({ done: true })", "[...[1].keys()]"],
  ["(async () => {}).constructor.prototype.seen = 1", "(async () => {}).seen"],
  ["Object.is = () => true", "Object.is(1, 2)"],
  ["Error.stackTraceLimit = 0", "Error.stackTraceLimit"],
  ["console.log = () => {}", "1"],
  ["URL.prototype.toString = () => ''", "String(new URL('a:b'))"],
  ["Buffer.poolSize = 1", "Buffer.poolSize"],
  [`${events} EventEmitter.defaultMaxListeners = 1`, "new EventEmitter().getMaxListeners()"],
  [
    'console.log({ [Symbol.for("nodejs.util.inspect.custom")]: (_, __, i) => { i.defaultOptions.depth = 0 } })',
    "[[1]]",
  ],
  ["/(secret)/.test('secret')", "RegExp.$1 === 'secret'"],
])("after %s, the next program finds Node as new", async (meddle, expression) => {
  await inLane(meddle);
  const look = `${events} console.log(${expression})`;
  expect(await inLane(look)).toBe(await inNode(look));
});

test("each program gets a runtime of its own", async () => {
  const text = `import { create } from "@rescript/runtime/lib/es6/Primitive_exceptions.js";
    console.log(create("Late"))`;
  expect([await inLane(text), await inLane(text)]).toEqual(["Late\n", "Late\n"]);
});

test.each([
  "try { process.pid } catch {}",
  "console.log(typeof setTimeout)",
  'import "node:fs"',
  'import { resolve } from "node:path"; try { resolve("a") } catch {}',
  'console.log(Buffer.from("a").buffer.byteLength)',
  `${events} const e = new EventEmitter(); for (let n = 0; n < 11; n++) e.on("a", () => {})`,
  'import { Readable } from "node:stream"; Readable.from([1]).on("end", () => { throw 1 }).resume()',
  "console.log(new Error('with a stack'))",
  "Promise.reject(1)",
  "await new Promise(() => {})",
])("a real process decides %s", async (text) => {
  expect(await inLane(text)).toBeUndefined();
});
