// The shared helper for pages, against a process of the program's own.
import { expect, test } from "vitest";
import { withScratch } from "../../src/compiler/scratch.ts";
import { standardWorkspace } from "../../src/compiler/workspace.ts";
import type { Step } from "../../src/verify/observe/program.ts";
import { runInHelper, runProgram } from "../../src/verify/observe/run.ts";

const workspace = await standardWorkspace();
const name = "a.mjs";
const react = 'import { createElement as h, useEffect, useId, useState } from "react";';
const pageOf = (text: string) => (text.includes("export const app") ? "render" : "dom");

/** Undefined when the helper leaves the program to a real process. */
const inHelper = (text: string, steps: Step[] = []) =>
  withScratch(workspace, [], async (scratch) => {
    const job = { scripts: [{ name, text }], entries: [name], page: pageOf(text), steps };
    return (await runInHelper(scratch, job))?.run;
  });

const inProcess = (text: string, steps: Step[] = []) =>
  withScratch(workspace, [], async (scratch) => {
    const program = {
      files: [{ name, text }],
      goal: "run",
      page: pageOf(text),
      steps,
      claimed: [],
    };
    return (await runProgram(scratch, program, [], { mayShare: false })).run;
  });

const counter = `${react}
  function Counter() {
    const [count, setCount] = useState(0);
    useEffect(() => {
      const id = setInterval(() => { console.log("tick"); setCount((n) => n + 10) }, 100);
      return () => clearInterval(id);
    }, []);
    return h("button", { id: useId(), onClick: () => setCount(count + 1) }, count);
  }
  export const app = h(Counter);`;

test("steps, timers and React's ids come out as in a process, each time", async () => {
  const steps = [
    { action: "click", argument: "button" },
    { action: "wait", argument: "250" },
  ];
  const expected = await inProcess(counter, steps);
  expect(expected.snapshots.map(({ text }) => text)).toEqual(["0", "1", "21"]);
  expect([await inHelper(counter, steps), await inHelper(counter, steps)]).toEqual([
    expected,
    expected,
  ]);
});

test("the next program finds the page and Node as new", async () => {
  const look = `console.log(localStorage.length, document.cookie, location.href, document.title,
    window.seen, document.body.seen, [].seen, typeof seen, new URL("a:b").seen, Math.random.name,
    document.body.style.seen, Number(setTimeout(() => {})))`;
  const expected = await inProcess(look);
  for (const meddle of [
    'localStorage.a = 1; document.cookie = "a=1"; history.pushState(0, "", "/a"); document.title = "a"',
    "window.seen = 1; HTMLElement.prototype.seen = 1; setInterval(() => console.log('old'), 1)",
    "Array.prototype.seen = 1",
    "URL.prototype.seen = 1",
    "CSSStyleDeclaration.prototype.seen = 1",
    "window.Math.random = () => 0",
    "(() => {}).constructor('seen = 1')()",
  ]) {
    await inHelper(meddle);
    expect(await inHelper(look), meddle).toEqual(expected);
  }
});

test("closing the window prints nothing", async () => {
  const text = `new MutationObserver(() => console.log("changed")).observe(document.body, { childList: true });
    console.log("start")`;
  expect(await inHelper(text)).toEqual(await inProcess(text));
});

test.each([
  ["an exception", "throw 1"],
  ["a late exception", "setTimeout(() => { throw 1 }, 5000)"],
  ["a rejection", "Promise.reject(1)"],
  [
    "an exception in a listener",
    "document.body.onclick = () => { throw 1 }; document.body.click()",
  ],
  ["a failed render", `${react} export const app = h(() => { throw 1 })`],
  ["a missing key", `${react} export const app = h("p", null, [h("b"), h("i")])`],
  ["the same missing key again", `${react} export const app = h("p", null, [h("b"), h("i")])`],
  ["the rest of Node", "console.log(process.argv.length)"],
  ["another import", 'import "node:fs"'],
])("a real process decides %s", async (_, text) => {
  expect(await inHelper(text)).toBeUndefined();
});

test("a real process decides a step that finds no element", async () => {
  expect(await inHelper(counter, [{ action: "click", argument: "a" }])).toBeUndefined();
});
