import { expect, test } from "vitest";
import { browserGlobalsIn } from "../../src/browser/sandbox/browser-globals.ts";

test.each([
  ["document.body; typeof window", ["document", "window"]],
  ["let window = globalThis.window; self['localStorage']", ["window", "localStorage"]],
  ["let document = parse(text); document.errors", []],
  ["function title(document) { return document.title }", []],
  ["console.log('a window', { document: 1 }.document)", []],
  ["const body: Element = document.body", ["document"]],
])("%s uses %j", (text, used) => expect(browserGlobalsIn({ name: "a.mjs", text })).toEqual(used));
