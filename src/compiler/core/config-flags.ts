import type { Host, SourceFile } from "./host.ts";
import { type Limits, toolLimits } from "./limits.ts";

const warnings = /^(?:[-+@]?[aA]|[-+@]\d{1,3}(?:\.\.\d{1,3})?)+$/;
const name = /^[A-Za-z][\w.]*$/;

/** Each flag that a source may set, with the form of its value if it takes one. */
const allowedFlags = new Map<string, RegExp | undefined>([
  ["-w", warnings],
  ["-warn-error", warnings],
  ["-bs-jsx", /^4$/],
  ["-bs-jsx-mode", /^(?:automatic|classic)$/],
  ["-bs-jsx-module", name],
  ["-bs-jsx-preserve", undefined],
  ["-enable-experimental", name],
]);

/** Even `-only-parse` applies the flags, so the parser gets a copy with the attribute renamed. */
const standIn = "confiq";
const attribute = new RegExp(String.raw`^P(?:str|sig)_attribute "(?:.*\.)?${standIn}"\n`, "gm");
const flag = String.raw`expression\nPexp_constant PConst_string \("(.*)",Some "(?:\*j|js)"\)\n`;
const payload = new RegExp(
  String.raw`\[\nstructure_item\nPstr_eval\nexpression\nPexp_record\n\[\n"flags"\nexpression\nPexp_array\n` +
    String.raw`(?:\[\]\n|\[\n(?<flags>(?:${flag})+)\]\n)\]\nNone\n\]\n`,
  "y",
);

/** Why some flags must not reach the compiler. `place` is where they were written. */
export function flagProblem(flags: string[], place = "@@config"): string | undefined {
  const rest = flags.values();
  for (const flag of rest) {
    if (!allowedFlags.has(flag)) {
      return `${place} cannot set ${flag} here. It can set ${[...allowedFlags.keys()].join(", ")}.`;
    }
    const form = allowedFlags.get(flag);
    if (form && !form.test(rest.next().value ?? "")) {
      return `In ${place}, ${flag} needs a valid value as the next string of the array.`;
    }
  }
  return undefined;
}

function treeProblem(dump: string): string | undefined {
  const tree = dump
    .split("\n")
    .map((line) => line.trim())
    .join("\n");
  for (const found of tree.matchAll(attribute)) {
    payload.lastIndex = found.index + found[0].length;
    const match = payload.exec(tree);
    if (!match)
      return 'Write @@config with plain strings only, as in @@config({flags: ["-w", "-32"]}).';
    const flags = [...(match.groups?.flags ?? "").matchAll(new RegExp(flag, "g"))];
    const problem = flagProblem(flags.map(([, text = ""]) => text.replaceAll(standIn, "config")));
    if (problem) return problem;
  }
  return undefined;
}

/** Why the file's `@@config` must not reach the compiler, or undefined when it may. */
export async function configProblem(
  host: Host,
  file: SourceFile,
  limits: Limits = toolLimits,
): Promise<string | undefined> {
  // The parser reads no escapes in an attribute's name, so every spelling holds both of these.
  if (!file.text.includes("@@") || !file.text.includes("config")) return undefined;
  const copy = { name: file.name, text: file.text.replaceAll("config", standIn) };
  return host([copy], async ({ run }) => {
    // Hover and completion compile what the parser recovers from an error, so that is checked too.
    const args = ["-only-parse", "-dparsetree", "-bs-no-builtin-ppx", "-ignore-parse-errors"];
    const roomy = { ...limits, outputBytes: toolLimits.outputBytes };
    const { code, stderr } = await run("bsc", [...args, copy.name], "src", roomy);
    return code === 0 ? treeProblem(stderr) : "The parser failed before @@config could be checked.";
  });
}
