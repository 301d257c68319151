import { availableParallelism } from "node:os";
import pLimit from "p-limit";
import { standardWorkspace, type Workspace } from "../compiler/workspace.ts";
import { annotate } from "./annotate.ts";
import { type Cache, noCache, openCache } from "./cache.ts";
import { codeVersion } from "./code-version.ts";
import { AuthorError, type Example, type Problem, type Verdict } from "./example.ts";
import { judge, ownDiagnostics, unexpectedWarnings } from "./judge.ts";
import { observe } from "./observe/observe.ts";
import type { Observation, Program } from "./observe/program.ts";
import { type Reliance, relianceOn, stillHolds } from "./reliance.ts";
import { type SyntaxReader, syntaxReader } from "./syntax/reader.ts";
import { workspaceChooser } from "./used-package.ts";
import { workspaceVersion } from "./version.ts";

export interface Verifier {
  workspace: Workspace;
  verify(example: Example): Promise<Verdict>;
  readSyntax: SyntaxReader;
  /** For programs that are not fences. An observation is kept when it `holds`. */
  observe(
    program: Program,
    holds: (observation: Observation) => boolean,
  ): Promise<{ observation: Observation; cached: boolean }>;
}

export interface VerifierOptions {
  cache?: boolean;
  workspace?: Workspace;
}

/** Shared by all work that starts processes. Twice the cores, as a job also waits. */
export const onFreeCore = pLimit(availableParallelism() * 2);

const version = codeVersion(import.meta.url);
const nothing: Observation = { ok: false, diagnostics: [], outputs: [] };

function untried(example: Example, problems: Problem[]): Verdict {
  const { notices } = example;
  return { example, observation: nothing, diagnostics: [], problems, notices, cached: false };
}

interface Entry {
  observation: Observation;
  reliance: Reliance;
}

export async function createVerifier(options: VerifierOptions = {}): Promise<Verifier> {
  const workspace = options.workspace ?? (await standardWorkspace());
  const inputs = workspaceVersion(workspace);
  const open = <Value>(): Cache<Value> =>
    options.cache === false ? noCache : openCache("examples", version, inputs);
  const cache = open<Entry>();
  const readSyntax = syntaxReader(open());
  const workspaceFor = workspaceChooser(workspace);
  const verdicts = new WeakMap<Example, Promise<Verdict>>();

  async function observeCached(
    program: Program,
    holds: (observation: Observation) => boolean,
    own: Workspace = workspace,
  ): Promise<{ observation: Observation; cached: boolean }> {
    const key = own === workspace ? program : [program, own.id];
    const known = cache.get(key);
    if (known && stillHolds(known.reliance))
      return { observation: known.observation, cached: true };
    return onFreeCore(async () => {
      const startedAt = Date.now();
      const { observation, used } = await observe(program, own);
      // A run may fail for a passing reason, such as a busy machine. A compiler's message may not.
      const isRepeatable =
        !observation.run && observation.diagnostics.some(({ heading }) => heading !== "Error");
      const reliance = used && (isRepeatable || holds(observation)) && relianceOn(used, startedAt);
      if (reliance) cache.set(key, { observation, reliance });
      return { observation, cached: false };
    });
  }

  async function verifyOnce(planned: Example): Promise<Verdict> {
    const example = await annotate(planned, readSyntax);
    if (example.skipped || example.problems.length > 0) return untried(example, example.problems);
    let own: Workspace;
    try {
      own = await workspaceFor(example.options.uses);
    } catch (error) {
      if (!(error instanceof AuthorError)) throw error;
      const { line, column } = example.fence;
      return untried(example, [{ line, column, message: error.message }]);
    }
    const holds = (observation: Observation): boolean => judge(example, observation).length === 0;
    const { observation, cached } = await observeCached(example.program, holds, own);
    const warnings =
      example.rules.lenient && observation.ok ? unexpectedWarnings(example, observation) : [];
    return {
      example,
      observation,
      inherited: example.previous && (await verify(example.previous)).observation,
      diagnostics: ownDiagnostics(example, observation),
      problems: judge(example, observation),
      notices: [...example.notices, ...warnings],
      cached,
    };
  }

  function verify(example: Example): Promise<Verdict> {
    const verdict = verdicts.get(example) ?? verifyOnce(example);
    verdicts.set(example, verdict);
    return verdict;
  }

  return { workspace, verify, observe: observeCached, readSyntax };
}
