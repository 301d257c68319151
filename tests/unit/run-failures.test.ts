import { expect, test } from "vitest";
import { checkFence } from "../support/check-page.ts";

const raw = (js: string) => `%%raw(\`${js}\`)`;
const boom = 'throw new Error("boom")';
const component = ["@react.component", 'let make = () => <b> {React.string("hi")} </b>'];

test.each([
  ["ts", "Assertion failed", 'setTimeout(() => console.assert(false, "late"))'],
  ["res render", '"key" prop', "let app = <p> {React.array([<b />, <i />])} </p>"],
  ["res render", "cannot be a descendant", "let app = <p> <div /> </p>"],
  ["res render", "boom", 'let app = <a onClick={_ => panic("boom")} />', "// @click: a"],
  ["res", '"key" prop', "ReactDOMServer.renderToString(<p> {React.array([<b />])} </p>)->ignore"],
  ["res render", "no element", 'let app = "hi"'],
  ["res render", "no element", "let app = ()"],
  ["res render", "no element", ...component, "let app = React.memo(make)"],
  ["tsx render", "no element", "export const app = () => <b />"],
  ["res dom", "boom", raw(`let n = 0; setInterval(() => { if (++n === 30) ${boom} }, 10)`)],
  ["res dom", "boom", raw(`requestAnimationFrame(() => requestAnimationFrame(() => { ${boom} }))`)],
  [
    "res dom",
    "boom",
    raw(
      `import("node:fs/promises").then(fs => fs.stat(".")).then(() => setTimeout(() => { ${boom} }))`,
    ),
  ],
  [
    "ts",
    "exited with code 0",
    'import { exit } from "node:process"',
    "void Promise.resolve().then(() => setTimeout(() => exit()))",
  ],
  [
    "res",
    "a.mjs was never run",
    raw('globalThis.f = () => import("./a.mjs")'),
    "// @filename: a.mjs",
    boom,
  ],
  [
    "res",
    "was never run",
    "let a = 1",
    "// @filename: a.mjs",
    'import "./b.mjs"',
    "// @filename: b.mjs",
    'import "./a.mjs"',
  ],
  ["res", "boom", 'Console.log("Run node ./a.mjs")', "// @filename: a.mjs", boom],
  [
    "res",
    "boom",
    "let a = 1",
    "// @filename: Cart.res",
    "@genType let a = 1",
    'let () = panic("boom")',
  ],
  [
    "ts",
    "boom",
    'import type { A } from "./a.ts"',
    "// @filename: a.ts",
    "export type A = 1",
    boom,
  ],
])("%s fails with %j: %s", async (info, reason, ...lines) => {
  expect((await checkFence(info, ...lines)).message).toContain(reason);
});

test.each([
  ["res", 'Console.assert_(true, "holds")', 'Console.error("Assertion failed: my own words")'],
  ["res", 'Console.assert_(false, "shown") // => Assertion failed: shown'],
  ["res render", 'let app = React.string("hi")', "// @shows: hi"],
  ["res dom", 'setInterval(() => Console.log("tick"), 10)->ignore // => tick'],
  [
    "res dom",
    raw('setTimeout(() => setTimeout(() => console.log("late"), 9), 9)'),
    'Console.log("a") // => a',
  ],
  ["res", raw('void import("./a.mjs")'), "// @filename: a.mjs", "console.log(1) // => 1"],
  ["ts", 'import type { A } from "./a.ts"', "// @filename: a.ts", "export type A = 1"],
  [
    "ts",
    'import { Worker } from "node:worker_threads"',
    'new Worker(new URL("./a.mjs", import.meta.url))',
    "// @filename: a.mjs",
    'import { parentPort } from "node:worker_threads"',
    "parentPort.close()",
  ],
  [
    "res render",
    "@react.component",
    'let make = () => panic("caught")',
    'let app = <RescriptReactErrorBoundary fallback={_ => React.string("sorry")}> {React.createElement(make, {})} </RescriptReactErrorBoundary>',
    "// @shows: sorry",
  ],
])("%s holds: %s", async (info, ...lines) => {
  expect((await checkFence(info, ...lines)).message).toBe("");
});

test("real stack frames are dropped, and text that looks like them stays", async () => {
  const text = "Error: old\\n    at main (file:///app/main.js:1:2)\\n    at node:internal/main:3:4";
  const { stdout } = await checkFence(
    "ts",
    `console.log("${text}")`,
    'console.log(new Error("new", { cause: [1].map(() => new RangeError("why"))[0] }))',
  );
  expect(stdout).toBe(`${JSON.parse(`"${text}"`)}\nError: new {\n  [cause]: RangeError: why\n}\n`);
});
