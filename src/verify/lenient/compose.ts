import path from "node:path";
import { type Example, type ExampleFile, type ExampleLine, textOf } from "../example.ts";
import { defaultFileNames } from "../plan.ts";
import { placeOf } from "../syntax/syntax.ts";
import { type Lender, lineOf } from "./lenders.ts";
import { isSealed } from "./seal.ts";

const inherited = (text: string): ExampleLine => ({ text, role: "inherited" });

export const mainFile = ({ files, lang }: Example): ExampleFile | undefined =>
  files.find(({ name }) => name === defaultFileNames[lang]);

/** `title="Cart.res"` says which module a fence is. */
export const titledModule = ({ options }: Example): string | undefined =>
  /(?:^|\/)([A-Z]\w*)\.res$/.exec(options.title ?? "")?.[1];

function lentName({ verdict: { example } }: Lender): string {
  const { line } = example.fence;
  return example.lang === "res" ? `Fence${line}.res` : `fence${line}.${example.lang}`;
}

/** A fence that shows an exception lends its definitions, and not its bare expressions. */
function lentText({ verdict: { observation }, syntax }: Lender, text: string): string {
  if (!observation.foretold && observation.run?.thrown === undefined) return text;
  return syntax.bare.reduceRight((rest, { from, to }) => {
    const lineBreaks = text.slice(from, to).replace(/[^\n]/g, "");
    return `${rest.slice(0, from)}0;${lineBreaks}${rest.slice(to).replace(/^;/, "")}`;
  }, text);
}

/** TypeScript's names are lent under others, as the fence may export some of them itself. */
const lentAs = (name: string): string => `${name}$lent`;
const namesOf = ({ syntax }: Lender): string[] => [
  ...new Set(syntax.definitions.map(({ name }) => name)),
];

const inheritedLines = ({ lines }: ExampleFile): ExampleLine[] =>
  lines.map((line) => ({ ...line, role: "inherited" }));

function lentLines(lender: Lender, main: ExampleFile): ExampleLine[] {
  const texts = lentText(lender, textOf(main.lines)).split("\n");
  return inheritedLines(main).map((line, index) => ({ ...line, text: texts[index] ?? "" }));
}

function lentFiles(lender: Lender): ExampleFile[] {
  const { example } = lender.verdict;
  const main = mainFile(example);
  const others = example.files
    .filter((file) => file !== main && file.name !== defaultFileNames.resi)
    .map((file) => ({ name: file.name, lines: inheritedLines(file) }));
  if (!main || isSealed(example)) return others;
  const exports = namesOf(lender).map((name) => `${name} as ${lentAs(name)}`);
  const ending = example.lang === "res" ? [] : [inherited(`;export { ${exports.join(", ")} };`)];
  return [...others, { name: lentName(lender), lines: [...lentLines(lender, main), ...ending] }];
}

/** The `open` statements that a fence's author wrote. */
export function ownOpens({ verdict, syntax }: Lender): string[] {
  const lines = mainFile(verdict.example)?.lines ?? [];
  const text = textOf(lines);
  return syntax.opens
    .filter(({ from }) => lines[placeOf(text, from).line - 1]?.at)
    .map(({ from, to }) => text.slice(from, to).replaceAll("\n", " "));
}

function openings(lender: Lender): ExampleLine[] {
  const { example } = lender.verdict;
  const main = mainFile(example);
  if (!main) return [];
  const [module, title] = [path.parse(lentName(lender)).name, titledModule(example)];
  // A type that the fence leaves open can be settled only in the same file.
  const body = isSealed(example)
    ? [inherited(`module ${module} = {`), ...lentLines(lender, main), inherited("}")]
    : [];
  // It is opened twice, as it may define what it opens, and its own names win over those.
  const opens = [`open! ${module}`, ...ownOpens(lender), `open! ${module}`];
  if (title) opens.push(`module ${title} = ${module}`);
  return [...body, ...opens.map(inherited)];
}

function imports(lenders: Lender[], ownNames: string[]): ExampleLine[] {
  const sources = new Map(
    lenders.flatMap((lender) => namesOf(lender).map((name) => [name, lender])),
  );
  return [...sources]
    .filter(([name]) => !ownNames.includes(name))
    .map(([name, lender]) => `import { ${lentAs(name)} as ${name} } from "./${lentName(lender)}";`)
    .map(inherited);
}

/**
 * An example with earlier fences as further files, in the page's order. It sees the names of those
 * in `seen`; those in `ran` are only run before it.
 */
export function composed(
  example: Example,
  ownNames: string[],
  seen: Lender[],
  ran: Lender[],
): Example {
  const inOrder = (lenders: Lender[]): Lender[] =>
    lenders.toSorted((a, b) => lineOf(a) - lineOf(b));
  const lenders = inOrder([...seen, ...ran]);
  const lent = new Map(lenders.flatMap(lentFiles).map((file) => [file.name, file]));
  for (const { name } of example.files) lent.delete(name);
  const head =
    example.lang === "res" ? inOrder(seen).flatMap(openings) : imports(inOrder(seen), ownNames);
  const files = [
    ...lent.values(),
    ...example.files.map((file) =>
      file === mainFile(example) ? { ...file, lines: [...head, ...file.lines] } : file,
    ),
  ];
  // What a fence that must not run defines cannot be had by running it.
  const canRun = lenders.every(({ verdict }) => verdict.observation.run);
  return {
    ...example,
    files,
    program: {
      ...example.program,
      files: files.map(({ name, lines }) => ({ name, text: textOf(lines) })),
      page:
        example.program.page ??
        (lenders.some(({ verdict }) => verdict.example.program.page) ? "dom" : undefined),
    },
    rules: { ...example.rules, noRun: example.rules.noRun || !canRun },
  };
}
