import pLimit from "p-limit";
import { batched } from "./batch.ts";
import type { SourceFile } from "./core/host.ts";
import { LimitError } from "./core/limits.ts";
import { childrenLike, descendants, readTree, type TreeNode } from "./parse-tree.ts";
import { nativeHost } from "./scratch.ts";

/** A source's top-level items. Undefined when the parser gave none. */
type Tree = TreeNode[] | undefined;

const parseOnly = ["-only-parse", "-dparsetree", "-bs-loc", "-bs-no-builtin-ppx"];

async function treeOf(file: SourceFile, flags: string[]): Promise<Tree> {
  // Even the parser obeys `@@config`. A name of the same length keeps every position.
  const text = file.text.replaceAll("@@config", "@@confiq");
  try {
    const { code, stderr } = await nativeHost([{ name: file.name, text }], ({ run }) =>
      run("bsc", [...parseOnly, ...flags, file.name], "src"),
    );
    return code === 0 ? readTree(stderr, text) : undefined;
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}

function parseAlone({ name, text }: SourceFile): Promise<Tree> {
  const file = { name: name.endsWith(".resi") ? "One.resi" : "One.res", text };
  return treeOf(file, ["-ignore-parse-errors"]);
}

const opening = "module M = {\n";
const asModule = ({ text }: SourceFile): string => `${opening}${text}\n}`;

/**
 * The parser takes one file, so the sources become its modules. Undefined unless each module is
 * where it was put, since an open quote or a stray brace in one would change how the next is read.
 */
async function parseAsModules(files: SourceFile[]): Promise<TreeNode[][] | undefined> {
  const items = await treeOf({ name: "Many.res", text: files.map(asModule).join("\n") }, []);
  const trees: TreeNode[][] = [];
  let from = 0;
  for (const [index, file] of files.entries()) {
    const item = items?.[index];
    const to = from + asModule(file).length;
    if (item?.span?.from !== from || item.span.to !== to) return undefined;
    const shift = from + opening.length;
    const nodes = descendants(item);
    for (const { span } of nodes) {
      if (span) [span.from, span.to] = [span.from - shift, span.to - shift];
    }
    const body = nodes.find(({ label }) => label.startsWith("module_expr"));
    trees.push(body ? childrenLike(body, "structure_item") : []);
    from = to + 1;
  }
  return trees;
}

const inTurn = pLimit(2);
const parseInBatch = batched({ size: 50, inTurn, together: parseAsModules, alone: parseAlone });

/**
 * A source's top-level items, as ReScript's own parser reads them before any ppx. After a syntax
 * error they are what it recovered. Sources that are asked for together share a process.
 */
export const parseReScript = (file: SourceFile): Promise<Tree> =>
  file.name.endsWith(".resi") ? inTurn(parseAlone, file) : parseInBatch(file);
