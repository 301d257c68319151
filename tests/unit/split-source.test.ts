import { expect, test } from "vitest";
import { splitSource } from "../../src/compiler/core/split-source.ts";

const names = (source: string) => [...splitSource(source, "A.res")].map(({ name }) => name);
const marker = "\n// @filename: B.res\n";

test.each([
  `let a = "one${marker}two"`,
  `let a = \`\${\`x\`}${marker}\``,
  `/* outer /* inner */${marker}*/`,
  "let a = 1 // @filename: B.res",
])("a marker is text in %j", (source) => expect(names(source)).toEqual(["A.res"]));

test.each([`let glob = "src/*\n.res"`, "let a = '\"'", "let tick = /`/", "type t<'a> = 'a"])(
  "a marker is found after %j",
  (source) => expect(names(source + marker)).toEqual(["A.res", "B.res"]),
);

test.each([`const a = 'say "hi';`, "/* a /* b */", "const a = <p>Don't</p>;"])(
  "a marker is found after the TypeScript %j",
  (source) => expect(names(`// @filename: a.tsx\n${source}${marker}`)).toEqual(["a.tsx", "B.res"]),
);
