// A fence is tried alone, and then with each earlier fence that the compiler's errors ask for.
import { moduleName } from "../../compiler/core/layout.ts";
import { type Example, textOf, type Verdict } from "../example.ts";
import { type Definition, emptySyntax, type Syntax } from "../syntax/syntax.ts";
import type { Verifier } from "../verifier.ts";
import { composed, mainFile, ownOpens, titledModule } from "./compose.ts";
import { afterLenders, missingName } from "./explain.ts";
import {
  compiles,
  type Lender,
  lenderOf,
  newerLenders,
  type Wanted,
  wantedName,
} from "./lenders.ts";
import { needsSealing, sealed } from "./seal.ts";

interface Above {
  example: Example;
  lender: Promise<Lender>;
}

const familyOf = ({ lang }: Example): string => (lang === "tsx" ? "ts" : lang);

async function mainSyntax(example: Example, verifier: Verifier): Promise<Syntax> {
  const main = mainFile(example);
  const syntax = main && (await verifier.readSyntax({ name: main.name, text: textOf(main.lines) }));
  return syntax ?? emptySyntax();
}

async function asLender(verdict: Verdict, borrowed: Lender[], verifier: Verifier): Promise<Lender> {
  const { example } = verdict;
  const syntax = await mainSyntax(example, verifier);
  const modules = example.files
    .filter(
      (file) => file !== mainFile(example) && file.lines.some(({ role }) => role !== "inherited"),
    )
    .map(({ name }) => moduleName(name))
    .concat(titledModule(example) ?? [])
    .map((name): Definition => ({ kind: "module", name }));
  return { verdict, syntax, definitions: [...syntax.definitions, ...modules], borrowed };
}

async function wantedBy(verdict: Verdict, verifier: Verifier): Promise<Wanted | undefined> {
  const error = verdict.diagnostics.find(({ severity }) => severity === "error");
  if (!error || verdict.problems.length === 0) return undefined;
  return wantedName(verdict.example, error, await mainSyntax(verdict.example, verifier));
}

/** The fence that defines a name, or else the next that opens a module, which may have it. */
function nextLender(wanted: Wanted, earlier: Lender[], seen: Set<Lender>): Lender | undefined {
  const opensModule = (each: Lender): boolean =>
    wanted.isMissing && !seen.has(each) && compiles(each) && ownOpens(each).length > 0;
  return lenderOf(wanted, earlier) ?? earlier.findLast(opensModule);
}

/** Fences that hold, and may have changed what they too have borrowed. */
function fellowBorrowers(earlier: Lender[], seen: Set<Lender>): Lender[] {
  return earlier.filter(
    (each) =>
      !seen.has(each) &&
      each.verdict.problems.length === 0 &&
      each.borrowed.some((lender) => seen.has(lender)),
  );
}

async function verifyAfter(example: Example, above: Above[], verifier: Verifier): Promise<Lender> {
  const own = await mainSyntax(example, verifier);
  const ownNames = own.definitions.map(({ name }) => name);
  const settled = (fences: Above[]): Promise<Lender[]> =>
    Promise.all(fences.map(({ lender }) => lender));
  const preludes = await settled(above.filter((each) => each.example.options.prelude));
  const seen = new Set(preludes.filter(compiles));

  async function attempt(ran: Lender[] = []): Promise<Verdict> {
    const whole = seen.size > 0 ? composed(example, ownNames, [...seen], ran) : example;
    const verdict = await verifier.verify(whole);
    return verdict.problems.length > 0 && needsSealing(verdict)
      ? verifier.verify(sealed(whole))
      : verdict;
  }
  function finish(verdict: Verdict, ran: Lender[] = []): Promise<Lender> {
    const wasToRun = example.program.goal === "run" && !example.rules.noRun;
    return asLender(afterLenders(verdict, [...seen, ...ran], wasToRun), [...seen], verifier);
  }

  let verdict = await attempt();
  for (let wanted = await wantedBy(verdict, verifier); wanted; ) {
    const earlier = await settled(above);
    const lender = nextLender(wanted, earlier, seen);
    if (lender && seen.has(lender)) break;
    if (!lender || !compiles(lender)) {
      if (!wanted.isMissing) break;
      const message = missingName(wanted, lender);
      const problems = verdict.problems.slice(0, 1).map((problem) => ({ ...problem, message }));
      return asLender({ ...verdict, problems }, [...seen], verifier);
    }
    seen.add(lender);
    for (const newer of newerLenders(example.fence.code, own, [...seen], earlier)) seen.add(newer);
    verdict = await attempt();
    wanted = await wantedBy(verdict, verifier);
  }
  const failsInRun = verdict.problems.length > 0 && verdict.observation.run && seen.size > 0;
  const between = failsInRun ? fellowBorrowers(await settled(above), seen) : [];
  const again = between.length > 0 ? await attempt(between) : undefined;
  return again?.problems.length === 0 ? finish(again, between) : finish(verdict);
}

/** The verdicts on a page's examples, each of which may use what those above it define. */
export function verifyInOrder(examples: Example[], verifier: Verifier): Promise<Verdict>[] {
  const lenders: Above[] = [];
  return examples.map(async (example) => {
    const canBorrow = ["res", "ts"].includes(familyOf(example)) && !example.options.file;
    if (!canBorrow || example.skipped || example.problems.length > 0)
      return verifier.verify(example);
    const above = lenders.filter((each) => familyOf(each.example) === familyOf(example));
    const lender = verifyAfter(example, above, verifier);
    if (example.mode !== "error") lenders.push({ example, lender });
    return (await lender).verdict;
  });
}
