// Reads what `bsc -dparsetree -bs-loc` prints: one node to a line, indented by its depth.

/** Offsets in UTF-16 units. `to` is past the end. */
export interface Span {
  from: number;
  to: number;
}

export interface TreeNode {
  /** The line as the parser prints it, such as `expression (…)` or `Pexp_ident "total" (…)`. */
  label: string;
  /** Absent from what the parser made up. */
  span?: Span;
  /** The items of a list are children of the node that holds the list. */
  children: TreeNode[];
}

const location = /\(\w+\.resi?\[(\d+),\d+\+(\d+)\]\.\.\[(\d+),\d+\+(\d+)\]\)/;
/** The printer starts again at the margin when it is this deep. */
const deepestIndent = 36;
/** Half of all lines are these, which hold nothing and say nothing about the source's shape. */
const filler = /^(?:\[?\]|None|<arg>|transformed_jsx: \w+)$/;
const listItem = /^(?:<arg>|<case>|<def>|structure_item )/;

function lineStarts(source: string): number[] {
  const starts = [0];
  for (let at = source.indexOf("\n"); at >= 0; at = source.indexOf("\n", at + 1)) {
    starts.push(at + 1);
  }
  return starts;
}

function spanOf(label: string, starts: number[]): Span | undefined {
  const match = label.includes("[") && location.exec(label);
  if (!match) return undefined;
  const offset = (line?: string, column?: string): number =>
    (starts[Number(line) - 1] ?? Number.NaN) + Number(column);
  const [from, to] = [offset(match[1], match[2]), offset(match[3], match[4])];
  return from < to ? { from, to } : undefined;
}

/** The top-level items of a source. The parser's messages, which come first, are passed over. */
export function readTree(dump: string, source: string): TreeNode[] {
  const root: TreeNode = { label: "", children: [] };
  const start = dump.search(/^\[\r?$/m);
  if (start < 0) return [];
  const starts = lineStarts(source);
  const open = [{ node: root, depth: -1 }];
  const lists: number[] = [];
  let depth = 0;
  for (const line of dump.slice(start).split(/\r?\n/)) {
    const label = line.trimStart();
    if (!label) continue;
    const indent = (line.length - label.length) >> 1;
    if (label === "]") depth = lists.pop() ?? 0;
    else if (listItem.test(label) && indent === ((lists.at(-1) ?? 0) + 1) % deepestIndent) {
      depth = (lists.at(-1) ?? 0) + 1;
    } else {
      // No line is more than a few levels deeper than the one before it.
      depth =
        indent + deepestIndent * Math.max(0, Math.floor((depth + 4 - indent) / deepestIndent));
    }
    while ((open.at(-1)?.depth ?? -1) >= depth) open.pop();
    if (label === "[") lists.push(depth);
    else if (!filler.test(label)) {
      const node: TreeNode = { label, span: spanOf(label, starts), children: [] };
      open.at(-1)?.node.children.push(node);
      open.push({ node, depth });
    }
  }
  return root.children;
}

/** A node and all below it, in the order in which they are printed. */
export function descendants(node: TreeNode, into: TreeNode[] = []): TreeNode[] {
  into.push(node);
  for (const child of node.children) descendants(child, into);
  return into;
}

export const childrenLike = (node: TreeNode, start: string): TreeNode[] =>
  node.children.filter(({ label }) => label.startsWith(start));

/** The line that says what a node is, such as `Pexp_apply` or `Pstr_value Nonrec`. */
export const kindOf = (node: TreeNode): string =>
  node.children.find(({ label }) => label[0] === "P")?.label ?? "";
