import type { SourceFile } from "../../compiler/core/host.ts";
import {
  booleans,
  contextualKeywords,
  controlKeywords,
  declarationKeywords,
  modifierKeywords,
} from "../../compiler/core/keywords.ts";
import { parseReScript } from "../../compiler/parse.ts";
import { descendants, kindOf, type Span, type TreeNode } from "../../compiler/parse-tree.ts";
import { readComments } from "./rescript-comments.ts";
import { definitionsOf, recordsIn } from "./rescript-definitions.ts";
import { asStatements, expressionsIn, findStatements } from "./rescript-statements.ts";
import type { Syntax } from "./syntax.ts";

const literal = /^P(?:exp|pat)_(?:constant PConst_(?:string|char)|interval)/;
const printer = /^Pexp_ident "(?:Stdlib\.)?Console\.\w+"/;
const plainPrinter = /^Pexp_ident "Console\.(?:log|info|warn|error|debug)[2-6]?"/;
const word = /(?<![\w'#@%])[A-Za-z_][\w']*/g;
const keywords = [
  ...declarationKeywords,
  ...controlKeywords,
  ...modifierKeywords,
  ...booleans,
].filter((keyword) => !contextualKeywords.includes(keyword));

const spansOf = (nodes: TreeNode[]): Span[] => nodes.flatMap(({ span }) => span ?? []);

function namesIn(code: string): Span[] {
  return [...code.matchAll(word)]
    .filter(([text]) => !keywords.includes(text))
    .map(({ 0: text, index }) => ({ from: index, to: index + text.length }));
}

/** `Console.log(total)`, `total->Console.log` or `total->Console.log2(tax)`. */
function isPrint(expression: TreeNode): boolean {
  const [callee] = kindOf(expression) === "Pexp_apply" ? expressionsIn(expression) : [];
  if (!callee) return false;
  if (!kindOf(callee).startsWith('Pexp_ident "->"')) return plainPrinter.test(kindOf(callee));
  const last = expression.children.flatMap(expressionsIn).at(-1);
  return last !== undefined && (plainPrinter.test(kindOf(last)) || isPrint(last));
}

/** Undefined when the parser had to be stopped. */
export async function rescriptSyntax(file: SourceFile): Promise<Syntax | undefined> {
  const items = await parseReScript(file);
  if (!items) return undefined;
  const nodes = items.flatMap((item) => descendants(item));
  const literals = spansOf(nodes.filter((node) => literal.test(kindOf(node))));
  // The last piece of a template ends before its backtick.
  for (const span of literals) if (file.text[span.to] === "`") span.to++;
  const { comments, code } = readComments(file.text, literals);
  const itemsLike = (kind: string): TreeNode[] =>
    items.filter((item) => kindOf(item).startsWith(kind));
  const bare = itemsLike("Pstr_eval").flatMap(expressionsIn);
  const outermost = (node: TreeNode): Syntax["bare"] => asStatements(node, code).slice(0, 1);
  return {
    comments,
    statements: items.flatMap((item) => findStatements(item, code)),
    printers: spansOf(nodes.filter(({ label }) => printer.test(label))),
    bare: bare.flatMap(outermost),
    prints: bare.filter(isPrint).flatMap(outermost),
    names: file.text.includes("^?") ? namesIn(code) : [],
    definitions: items.flatMap(definitionsOf),
    opens: spansOf(itemsLike("Pstr_open")),
    records: recordsIn(nodes),
  };
}
