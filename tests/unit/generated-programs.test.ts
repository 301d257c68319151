// The browser's compiler against the native one, on programs that no page has. The compiler folds
// constants and converts literals with the processor's own arithmetic, so these show a wrong
// instruction as a wrong number.
import fc from "fast-check";
import { expect, test } from "vitest";
import { askBoth, processorDependent, wasmHost } from "../support/both-hosts.ts";

const wasm = await wasmHost();
const sample = <T>(arbitrary: fc.Arbitrary<T>, numRuns: number) =>
  fc.sample(arbitrary, { seed: 12, numRuns });

/** A line for each expression, so that a difference names its expression. */
async function expectSameOutput(expressions: string[]) {
  for (let from = 0; from < expressions.length; from += 1000) {
    const batch = expressions.slice(from, from + 1000);
    const source = batch.map((expression) => `Console.log(${expression})`).join("\n");
    const both = await askBoth(wasm, "compile", { source });
    expect(both.native.diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
    const [inBrowser, native] = [both.wasm, both.native].map(({ js }) =>
      js.split(/^console\.log/m).slice(1),
    );
    expect(native).toHaveLength(batch.length);
    const differing = batch.flatMap((expression, at) =>
      inBrowser[at] === native[at] ? [] : `${expression}: ${inBrowser[at]} and ${native[at]}`,
    );
    expect(differing).toEqual([]);
    expect(both.wasm).toEqual(both.native);
  }
}

const asFloat = (value: number) => (Object.is(value, -0) ? "-0." : value.toExponential());
const bracketed = (values: unknown[]) => values.map((value) => `(${value})`);
const finite = fc.double({ noNaN: true, noDefaultInfinity: true });

const ints = bracketed([
  ...[0, 1, 2, 3, 5, 7, 10, 15, 30, 31, 32, 33, 46341, 2147483647, -1, -2, -3, -31, -2147483648],
  ...sample(fc.integer(), 3),
]);
const floats = bracketed(
  [0, -0, 0.1, 0.5, 1, -1, 2, 3, -2.5, 1e21, 1e308, 5e-324, ...sample(finite, 3)].map(asFloat),
);
const bigints = bracketed(["0n", "1n", "-1n", "2n", "7n", "64n", "18446744073709551617n"]);
const strings = ['""', '"a"', '"b"', '"é"', '"😀"', '"\\n"', "`a`"];

const comparisons = "== != === !== < <= > >=";
const arithmetic = "+ - * / % **";
const bitwise = "&&& ||| ^^^ << >>";
const grids = [
  ["int", ints, `${arithmetic} ${bitwise} >>> ${comparisons}`, "min max compare mod"],
  ["float", floats, `${arithmetic} +. -. *. /. ${comparisons}`, "min max compare"],
  ["bigint", bigints, `${arithmetic} ${bitwise} ${comparisons}`, "min max compare"],
  ["string", strings, `+ ++ ${comparisons}`, "min max compare"],
  ["char", ["'a'", "'z'", "'é'", "'😀'"], comparisons, "min max compare"],
  ["bool", ["true", "false"], `&& || ${comparisons}`, "min max compare"],
];

/** The native compilers for x64 and for ARM disagree on these. `processorDependent` pins them. */
function isHugePower(operator: string, a: string, b: string) {
  const [base, exponent] = [a, b].map((text) => Number(text.slice(1, -1)));
  return operator === "**" && Math.abs(base ** exponent) >= 2 ** 63;
}

test.each(grids)(
  "every operator on a grid of %s constants",
  (type, values, operators, functions) => {
    const pairs = values.flatMap((a) => values.map((b) => [a, b]));
    const applied = (operator: string) =>
      pairs
        .filter(([a, b]) => type !== "int" || !isHugePower(operator, a, b))
        .map(([a, b]) => `${a} ${operator} ${b}`);
    return expectSameOutput([
      ...operators.split(" ").flatMap(applied),
      ...functions.split(" ").flatMap((name) => pairs.map(([a, b]) => `${name}(${a}, ${b})`)),
    ]);
  },
);

test.each(processorDependent)(
  "the browser folds $source as an ARM machine does",
  async ({ source, onArm, onX64 }) => {
    expect(await askBoth(wasm, "compile", { source })).toMatchObject({
      wasm: { js: `console.log(${onArm});\n` },
      native: { js: `console.log(${process.arch === "x64" ? onX64 : onArm});\n` },
    });
  },
);

test("2 ** 3 is 8", async () => {
  const { wasm: inBrowser } = await askBoth(wasm, "compile", { source: "Console.log(2 ** 3)" });
  expect(inBrowser.js).toBe("console.log(8);\n");
});

test("every power that fits an int", () =>
  expectSameOutput(
    Array.from({ length: 400 }, (_, at) => at - 200).flatMap((base) =>
      Array.from({ length: 32 }, (_, exponent) => exponent)
        .filter((exponent) => Math.abs(base ** exponent) < 2 ** 31)
        .map((exponent) => `(${base}) ** ${exponent}`),
    ),
  ));

test("every operator and conversion with one operand", () => {
  const inRange = sample(fc.double({ min: -(2 ** 31), max: 2 ** 31 - 1, noNaN: true }), 200);
  return expectSameOutput([
    ...ints.flatMap((n) => [`-${n}`, `+${n}`, `~~~${n}`, `Int.toFloat(${n})`, `(${n} :> float)`]),
    ...floats.flatMap((x) => [`-${x}`, `-.${x}`, `+.${x}`]),
    ...bigints.flatMap((n) => [`-${n}`, `~~~${n}`]),
    ...strings.map((text) => `String.length(${text})`),
    ...inRange.map((x) => `Float.toInt(${asFloat(x)})`),
    "!true",
  ]);
});

const hex = (value: number, digits = 1) => value.toString(16).padStart(digits, "0");
const digits = (maxLength: number) => fc.stringMatching(new RegExp(`^[1-9][0-9]{0,${maxLength}}$`));
const codePoint = fc.integer({ min: 0, max: 0x10ffff }).filter((n) => n < 0xd800 || n > 0xdfff);
const text = fc.string({ unit: "grapheme" }).map((each) => each.replace(/["`\\$]/g, ""));
const name = fc.stringMatching(/^[A-Z][a-zA-Z0-9]{0,12}$/);
const wholeNumber = fc.nat();

test.each([
  ["decimal ints", fc.integer().map((n) => n.toLocaleString("en-US").replaceAll(",", "_"))],
  ["hexadecimal ints", wholeNumber.map((n) => `0x${hex(n)}`)],
  ["octal ints", wholeNumber.map((n) => `0o${n.toString(8)}`)],
  ["binary ints", wholeNumber.map((n) => `0b${n.toString(2)}`)],
  ["floats", finite.map(asFloat)],
  [
    "floats with many digits, compared",
    fc
      .tuple(digits(30), digits(30), fc.integer({ min: -340, max: 320 }))
      .map(([a, b, power]) => `${a}.${b}e${power} < ${a}.${b}1e${power}`),
  ],
  [
    "hexadecimal floats, as ints",
    fc.tuple(fc.nat(255), wholeNumber, fc.nat(22)).map(([a, b, power]) => {
      return `Float.toInt(0x${hex(a)}.${hex(b)}p${power})`;
    }),
  ],
  [
    "floats in %raw, which another parser reads",
    finite.map((x) => `%raw("[${asFloat(x)}, ${x}]")`),
  ],
  ["bigints", fc.bigInt().map((n) => `${n}n`)],
  ["chars", codePoint.map((n) => `'\\u{${hex(n)}}'`)],
  ["strings", text.map((each) => `"${each}"`)],
  ["escapes", codePoint.map((n) => `"\\u{${hex(n)}}\\x${hex(n % 256, 2)}\\u${hex(n % 999, 4)}"`)],
  ["templates", fc.tuple(text, text).map(([a, b]) => `\`${a}\${"${b}"}${a}\``)],
  ["regular expressions", fc.tuple(name, fc.nat(99)).map(([a, n]) => `/${a}{${n}}\\d/gu`)],
  ["polymorphic variants", fc.tuple(name, wholeNumber).map(([a, n]) => `[#${a}, #${n}, #"${a}-"]`)],
  [
    "tuples, arrays, lists, dicts and objects",
    fc
      .tuple(name, fc.integer())
      .map(([key, n]) => `((), [${n}], list{${n}}, dict{"${key}": ${n}}, {"${key}": Some(${n})})`),
  ],
  ["JSX", fc.tuple(name, wholeNumber).map(([id, n]) => `<p id="${id}"> {React.int(${n})} </p>`)],
  [
    "patterns, which the compiler sorts and groups",
    fc.uniqueArray(fc.integer({ min: -20, max: 20 }), { minLength: 1 }).map((cases) => {
      const arms = (suffix: string) =>
        cases.map((n, at) => `| ${n}${suffix} => ${at % 3}`).join(" ");
      return `(n, x) => (switch n { ${arms("")} | _ => 9 }, switch x { ${arms(".5")} | _ => 9 })`;
    }),
  ],
])("literals: %s", (_, literals) => expectSameOutput(sample(literals, 150)));
