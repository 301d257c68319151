import { expect, test, vi } from "vitest";
import { silentPasses } from "../../src/api/examples/silent-passes.ts";
import { analyse, analyseTogether } from "../../src/compiler/analyse.ts";
import { standardWorkspace } from "../../src/compiler/workspace.ts";
import { tempDir } from "../support/temp-dir.ts";

const workspace = await standardWorkspace();

test("examples that share a run pass only if they would pass alone", async () => {
  const examples = [
    ["assert([1]->Array.length == 1)", true],
    ['assert("a"->String.length == 2)', false],
    ["type user = {name: string}\nlet first = (([]: array<user>)->Array.getUnsafe(0)).name", false],
    ["let total = 1\nassert(total + 1 == 2)", true],
    ["let n = Null.getUnsafe(Null.null)->String.length", false],
    ["let x = 2n ** -1n", false],
    ["let total = 2\nassert(total == 2)", true],
  ];
  vi.stubEnv("HANDBOOK_CACHE_DIR", tempDir());
  const passes = silentPasses(workspace);
  vi.unstubAllEnvs();
  const found = await Promise.all(examples.map(async ([text]) => [text, await passes(text, "")]));
  expect(found).toEqual(examples);
});

test("examples that share an analysis get the hovers that each gets alone", async () => {
  const texts = [
    "type order = {total: int}\nlet sum = orders => orders->Array.reduce(0, (n, o) => n + o.total)",
    'module Text = String\ntype order = Open | Paid\nlet label = (Paid, "é"->Text.trim)\n',
    "@react.component\nlet make = React.forwardRef((~name: string, ref) => <input name ref=?{ref->Nullable.toOption->Option.map(ReactDOM.Ref.domRef)} />)",
  ];
  const name = "Example.res";
  const alone = await Promise.all(
    texts.map((text) => analyse([{ name, text }], [name], workspace)),
  );
  expect(alone.every(({ hovers }) => hovers[name].length > 0)).toBe(true);
  expect(await analyseTogether(texts, workspace)).toEqual(alone);
});
