import ts from "typescript";
import type { SourceFile } from "../../compiler/core/host.ts";
import type { Span } from "../../compiler/parse-tree.ts";
import { type Comment, emptySyntax, type Statement, type Syntax } from "./syntax.ts";

const spanOf = (node: ts.Node): Span => ({ from: node.getStart(), to: node.end });

function* tokensOf(node: ts.Node): Generator<ts.Node> {
  if (ts.isJSDoc(node)) return;
  if (ts.isToken(node)) yield node;
  else for (const child of node.getChildren()) yield* tokensOf(child);
}

/** Comments stand between tokens, except before the text of a JSX element, which is all text. */
function commentsBefore(token: ts.Node, text: string): Comment[] {
  if (ts.isJsxText(token)) return [];
  const onSameLine = token.pos > 0 ? ts.getTrailingCommentRanges(text, token.pos) : [];
  return [...(onSameLine ?? []), ...(ts.getLeadingCommentRanges(text, token.pos) ?? [])].map(
    ({ pos, end }) => ({ from: pos, to: end, codeEnd: token.pos }),
  );
}

const isPrinter = (node: ts.Node): node is ts.PropertyAccessExpression =>
  ts.isPropertyAccessExpression(node) &&
  ts.isIdentifier(node.expression) &&
  node.expression.text === "console" &&
  !(ts.isBinaryExpression(node.parent) && node.parent.left === node);

const isPrint = ({ expression }: ts.ExpressionStatement): boolean =>
  ts.isCallExpression(expression) &&
  isPrinter(expression.expression) &&
  ["log", "info", "warn", "error", "debug"].includes(expression.expression.name.text);

function asStatement(node: ts.Node): Statement[] {
  const statement = (kind: Statement["kind"], value?: ts.Node): Statement[] => [
    { ...spanOf(node), kind, calls: true, value: value && spanOf(value) },
  ];
  if (ts.isArrowFunction(node.parent) && node.parent.body === node && !ts.isBlock(node)) {
    return statement("expression", node);
  }
  if (ts.isVariableStatement(node)) {
    return statement("declaration", node.declarationList.declarations.at(-1)?.initializer);
  }
  if (ts.isExportAssignment(node) || ts.isClassDeclaration(node)) return statement("declaration");
  if (ts.isExpressionStatement(node) || ts.isReturnStatement(node)) {
    return statement("statement", node.expression);
  }
  // A label must stay next to its loop.
  const isRun =
    ts.SyntaxKind.FirstStatement <= node.kind && node.kind <= ts.SyntaxKind.LastStatement;
  return isRun && !ts.isLabeledStatement(node.parent) ? statement("statement") : [];
}

/** The names that a top-level statement declares or imports. */
function declaredBy(node: ts.Node): string[] {
  const name = ts.getNameOfDeclaration(node as ts.Declaration);
  if (ts.isImportClause(node) || ts.isImportDeclaration(node) || ts.isNamedImports(node)) {
    return [...(name ? [name.getText()] : []), ...childrenOf(node).flatMap(declaredBy)];
  }
  if (ts.isVariableStatement(node)) return node.declarationList.declarations.flatMap(declaredBy);
  if (!name || ts.isExpression(node) || ts.isExportAssignment(node)) return [];
  return ts.isIdentifier(name) ? [name.text] : childrenOf(name).flatMap(declaredBy);
}

function childrenOf(node: ts.Node): ts.Node[] {
  const children: ts.Node[] = [];
  node.forEachChild((child) => void children.push(child));
  return children;
}

const below = (node: ts.Node): ts.Node[] =>
  childrenOf(node).flatMap((child) => [child, ...below(child)]);

/** For JavaScript too. */
export function typeScriptSyntax({ name, text }: SourceFile): Syntax {
  const file = ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true);
  const nodes = below(file);
  const bare = file.statements.filter(ts.isExpressionStatement);
  // After a syntax error the parser makes up tokens of no width, which share their comments.
  const comments = [...tokensOf(file)].flatMap((token) => commentsBefore(token, text));
  return {
    ...emptySyntax(),
    comments: [...new Map(comments.map((comment) => [comment.from, comment])).values()],
    statements: nodes.flatMap(asStatement),
    printers: nodes.filter(isPrinter).map(spanOf),
    bare: bare.flatMap(asStatement),
    prints: bare.filter(isPrint).map(spanOf),
    names: text.includes("^?") ? nodes.filter(ts.isMemberName).map(spanOf) : [],
    definitions: file.statements.flatMap(declaredBy).map((name) => ({ kind: "value", name })),
  };
}
