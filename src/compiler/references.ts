// Reads what `bsc -dtypedtree -bs-loc` prints. The editor's analysis says only that a name is global.
import path from "node:path";
import { compile, withFlags } from "./core/compile.ts";
import type { Project, SourceFile } from "./core/host.ts";
import { isReScript, moduleName, nameInCode } from "./core/layout.ts";

/** A name that the source writes, and what the compiler took it for. Counted as a `Hover` is. */
export interface Reference {
  line: number;
  column: number;
  kind: "value" | "type";
  /** A library's in full, such as `Stdlib.Array.map`. The program's own has no module. */
  path: string;
}

/** Lines count from 1, and columns from 0. The end is past the last character. */
type Span = [line: number, column: number, endLine: number, endColumn: number];

/** A file, or a module in one. */
interface Module {
  /** As a path starts: `Cart!` for a file, and a name with a number, `L/1104`, for any other. */
  id: string;
  span?: Span;
  aliasOf?: string;
  members: Module[];
}

interface Tree {
  root: Module;
  modules: Module[];
  /** With each path as it is printed. */
  names: { kind: Reference["kind"]; path: string; span: Span }[];
}

const position = String.raw`.*?\[(\d+),-?\d+\+(-?\d+)\]`;
const notableLine = new RegExp(
  String.raw`^ *(?:(expression|core_type|module_expr) \(${position}${position}` +
    String.raw`|(Texp_ident|Ttyp_constr|Tmod_ident|Texp_letmodule|Tstr_module)\s+"?([^"\s]+))`,
  "gm",
);

const endsAfter = ([, , line, column]: Span, other: Span): boolean =>
  (line - other[0] || column - other[1]) > 0;

function readTypedTree(dump: string, file: SourceFile): Tree {
  const root: Module = { id: `${nameInCode(file.name)}!`, members: [] };
  const tree: Tree = { root, modules: [], names: [] };
  const latest: Record<string, Span | undefined> = {};
  /** A module whose name has been read, and its body not yet. */
  let opened: { id: string; isMember: boolean } | undefined;
  for (const [, node, line, column, endLine, endColumn, label, path = ""] of dump.matchAll(
    notableLine,
  )) {
    if (node) {
      const span = [line, column, endLine, endColumn].map(Number) as Span;
      latest[node] = span;
      if (node !== "module_expr" || !opened) continue;
      const module: Module = { id: opened.id, span, members: [] };
      const outer = tree.modules.findLast((each) => each.span && endsAfter(each.span, span));
      if (opened.isMember) (outer ?? root).members.push(module);
      tree.modules.push(module);
      opened = undefined;
    } else if (label === "Tstr_module" || label === "Texp_letmodule") {
      opened = { id: path, isMember: label === "Tstr_module" };
    } else if (label === "Tmod_ident") {
      const module = tree.modules.at(-1);
      if (module && module.span === latest.module_expr) module.aliasOf = path;
    } else {
      const kind = label === "Texp_ident" ? "value" : "type";
      const span = latest[kind === "value" ? "expression" : "core_type"];
      if (span) tree.names.push({ kind, path, span });
    }
  }
  return tree;
}

/** The path in a library, once the program's aliases are followed. Undefined for its own names. */
function libraryPath([head = "", ...rest]: string[], tree: Tree, all: Tree[]): string | undefined {
  const home = all.find(({ root }) => root.id === head);
  if (head.endsWith("!") && !home) return [head.slice(0, -1), ...rest].join(".");
  let module = home?.root ?? tree.modules.find(({ id }) => id === head);
  while (module && !module.aliasOf) {
    const name = rest.shift();
    module = module.members.findLast(({ id }) => id.startsWith(`${name}/`));
  }
  return module?.aliasOf && libraryPath([...module.aliasOf.split("."), ...rest], home ?? tree, all);
}

const bareName = (segment: string): string => segment.replace(/[/!].*/, "");

/** Where the source writes the name. Undefined for generated code, such as the calls behind JSX. */
function placeOf(
  { kind, path, span: [line, column, endLine, endColumn] }: Tree["names"][number],
  lines: string[],
): Pick<Reference, "line" | "column"> | undefined {
  const [name, module] = path.split(".").map(bareName).reverse();
  // An operator, or generated code that has no place at all.
  if (!name || column < 0) return undefined;
  if (kind === "type") {
    const [written = "", last = ""] =
      /^(?:[A-Z]\w*\.)*([\w']+)/.exec(lines[line - 1]?.slice(column) ?? "") ?? [];
    return last === name ? { line, column: column + written.length - last.length + 1 } : undefined;
  }
  const [last = ""] =
    /[\w']+$/.exec(lines[endLine - 1]?.slice(0, Math.max(0, endColumn)) ?? "") ?? [];
  // A component's tag stands for its `make`.
  const isWritten = last === name || (name === "make" && last === module);
  return isWritten ? { line: endLine, column: endColumn - last.length + 1 } : undefined;
}

function referencesIn(file: SourceFile, tree: Tree, all: Tree[]): Reference[] {
  const lines = file.text.split("\n");
  const found = new Map<string, Reference>();
  for (const name of tree.names) {
    const place = placeOf(name, lines);
    if (!place) continue;
    const segments = name.path.split(".");
    const path = libraryPath(segments, tree, all) ?? bareName(segments.at(-1) ?? "");
    // An annotation is printed once for the pattern and again for the value.
    found.set(`${place.line}:${place.column}`, { ...place, kind: name.kind, path });
  }
  return [...found.values()].sort((a, b) => a.line - b.line || a.column - b.column);
}

/**
 * Sorting files costs a process for each. That is needless when no file can need a later one, by its
 * name or through JSX, so then each file is a step of its own.
 */
function compilationSteps(files: SourceFile[]): SourceFile[][] {
  const mayBeNeededEarlier = ({ name }: SourceFile, index: number): boolean =>
    /\.resi$|^React|^Jsx/.test(name) ||
    files.slice(0, index).some(({ text }) => text.includes(nameInCode(name)));
  return files.some(mayBeNeededEarlier) ? [files] : files.map((file) => [file]);
}

/**
 * Compiles a project with its typed trees, and gives the references in each file that compiled.
 * The same processes print them, so that they cost no other.
 */
export async function compileForReferences(project: Project): Promise<Record<string, Reference[]>> {
  const trees = new Map<SourceFile, Tree>();
  const run: Project["run"] = async (tool, args, ...rest) => {
    const { code, stdout, stderr } = await project.run(tool, args, ...rest);
    const { name, ext } = path.parse(args.at(-1) ?? "");
    const file = project.files.find(
      (each) => each.name.endsWith(".res") && moduleName(each.name) === name,
    );
    const isImplementation = /^\.(res|ast)$/.test(ext) && !args.includes("-bs-ast");
    if (code === 0 && file && isImplementation) trees.set(file, readTypedTree(stderr, file));
    // A tree may run to megabytes, which need no search for messages.
    return { code, stdout, stderr: "" };
  };
  const dumping = withFlags({ ...project, run }, ["-dtypedtree", "-bs-loc"]);
  for (const files of compilationSteps(project.files.filter(isReScript))) {
    if (!(await compile({ ...dumping, files }, { typed: true })).ok) break;
  }
  const all = [...trees.values()];
  return Object.fromEntries(
    [...trees].map(([file, tree]) => [file.name, referencesIn(file, tree, all)]),
  );
}
