import { childrenLike, kindOf, type Span, type TreeNode } from "../../compiler/parse-tree.ts";
import type { Statement } from "./syntax.ts";

export const expressionsIn = (node: TreeNode): TreeNode[] => childrenLike(node, "expression");
const isAttribute = ({ label }: TreeNode): boolean => label.startsWith("attribute");
const isBraces = (node: TreeNode): boolean =>
  isAttribute(node) && node.label.endsWith('"res.braces"');
const isBlock = (node: TreeNode): boolean =>
  /^Pexp_(?:sequence|let|letmodule|letexception|open)\b/.test(kindOf(node));
/** `add(_, 1)` is read as a function, whose body is not written apart from it. */
const isPlaceholder = (node: TreeNode): boolean =>
  childrenLike(node, "pattern").some((pattern) => kindOf(pattern).startsWith('Ppat_var "__x"'));

/** From the first to the last of an expression's parts. Its own span may leave some out. */
function extent(node: TreeNode, withBraces: boolean, found: Span): Span {
  if (node.span) {
    found.from = Math.min(found.from, node.span.from);
    found.to = Math.max(found.to, node.span.to);
  }
  for (const child of node.children) {
    const isPart = isAttribute(child)
      ? withBraces && isBraces(child)
      : !/^core_type/.test(child.label);
    if (isPart) extent(child, true, found);
  }
  return found;
}

/** The tree has no parentheses, so a span may hold one of a pair, or be all that is in one. */
function withBrackets({ from, to }: Span, code: string): Span {
  const step = (at: number): number =>
    +"([{".includes(code[at] ?? " ") - +")]}".includes(code[at] ?? " ");
  let [depth, lowest] = [0, 0];
  for (let at = from; at < to; at++) {
    depth += step(at);
    lowest = Math.min(lowest, depth);
  }
  for (let missing = -lowest; missing > 0 && from > 0; ) missing -= step(--from);
  for (let missing = depth - lowest; missing > 0 && to < code.length; ) missing += step(to++);
  for (;;) {
    const before = code.slice(0, from).trimEnd();
    const after = code.length - code.slice(to).trimStart().length;
    if (!before.endsWith("(") || code[after] !== ")") return { from, to };
    [from, to] = [before.length - 1, after + 1];
  }
}

function calls(node: TreeNode): boolean {
  const kind = kindOf(node);
  if (kind.startsWith("Pexp_fun")) return false;
  return /^Pexp_(?:apply|await|extension "raw")/.test(kind) || node.children.some(calls);
}

/** The expressions in a node that stand where a statement may. */
function statementsOf(node: TreeNode): TreeNode[] {
  const kind = kindOf(node);
  const own = expressionsIn(node);
  // A case's parts are printed below its bar, if it has one.
  if (/^(?:<def>|<case>|\| )/.test(node.label) || kind === "Pstr_eval") return own;
  if (isBlock(node) || kind === "Pexp_try") return own;
  if (/^Pexp_(?:fun|for|while)\b/.test(kind)) return isPlaceholder(node) ? [] : own.slice(-1);
  if (kind !== "Pexp_ifthenelse") return [];
  const otherwise = childrenLike(node, "Some").flatMap(expressionsIn);
  return [...own.slice(1), ...otherwise.filter((branch) => kindOf(branch) !== kind)];
}

/** An expression as a statement, and again with its braces, which may end on a later line. */
export function asStatements(node: TreeNode, code: string): Statement[] {
  // A function's result type is read as a part of its body.
  const [annotated] = kindOf(node) === "Pexp_constraint" && !node.span ? expressionsIn(node) : [];
  if (annotated) return asStatements(annotated, code);
  const forms = [
    ...(node.children.some(isBraces) ? [true] : []),
    ...(isBlock(node) ? [] : [false]),
  ];
  return forms.flatMap((withBraces): Statement[] => {
    const parts = extent(node, withBraces, { from: Number.POSITIVE_INFINITY, to: 0 });
    if (parts.from >= parts.to) return [];
    const span = withBrackets(parts, code);
    const value = kindOf(node).startsWith("Pexp_fun") ? undefined : span;
    return [{ ...span, kind: "expression", calls: calls(node), value }];
  });
}

/** Every statement in a node, each before those that it holds. */
export function findStatements(node: TreeNode, code: string, found: Statement[] = []): Statement[] {
  const kind = kindOf(node);
  if (node.span && /^Pstr_(?:extension|module|include)\b/.test(kind)) {
    const { from, to } = node.span;
    const end = from + code.slice(from, to).replace(/[\s;]+$/, "").length;
    found.push({ from, to: end, kind: "declaration", calls: true });
  }
  // What an attribute or an extension holds is not run as it stands.
  if (isAttribute(node) || /^P(?:exp|str)_(?:extension|attribute)/.test(kind)) return found;
  const own = statementsOf(node);
  for (const statement of own) found.push(...asStatements(statement, code));
  for (const child of node.children) findStatements(child, code, found);
  return found;
}
