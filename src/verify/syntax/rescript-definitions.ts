import { childrenLike, descendants, kindOf, type TreeNode } from "../../compiler/parse-tree.ts";
import type { Definition, Syntax } from "./syntax.ts";

/** The names in those of some nodes whose line starts in a given way. */
const named = (nodes: TreeNode[], start: RegExp): string[] =>
  nodes.flatMap(({ label }) => (start.test(label) && /"(.*?)"/.exec(label)?.[1]) || []);

const ofKind = (kind: Definition["kind"], names: string[]): Definition[] =>
  names.map((name) => ({ kind, name }));

/** What one top-level item defines. */
export function definitionsOf(item: TreeNode): Definition[] {
  const [kind] = kindOf(item).split(" ");
  if (kind === "Pstr_value") {
    const patterns = childrenLike(item, "<def>").flatMap((def) => childrenLike(def, "pattern"));
    const parts = patterns.flatMap((pattern) => descendants(pattern));
    return ofKind("value", named(parts, /^Ppat_(?:var|alias) /));
  }
  if (kind === "Pstr_primitive") return ofKind("value", named(item.children, /^value_description/));
  if (kind === "Pstr_module" || kind === "Pstr_recmodule" || kind === "Pstr_modtype") {
    return ofKind("module", named(item.children, /^"|^Pstr_modtype/));
  }
  if (kind !== "Pstr_type" && kind !== "Pstr_exception" && kind !== "Pstr_typext") return [];
  const parts = descendants(item);
  return [
    ...ofKind("type", named(parts, /^type_declaration/)),
    ...ofKind("constructor", named(parts, /^"[A-Z]|^pext_name/)),
    ...ofKind("field", named(parts, /^"[a-z_]/)),
  ];
}

export function recordsIn(nodes: TreeNode[]): Syntax["records"] {
  return nodes.flatMap((node) =>
    node.span && /^P(?:exp|pat)_record/.test(kindOf(node))
      ? { ...node.span, fields: named(node.children, /^"/) }
      : [],
  );
}
