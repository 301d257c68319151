import type { Span } from "../compiler/parse-tree.ts";
import type { OwnComment, ParsedFile } from "./comments.ts";
import type { Claim } from "./example.ts";
import { claimMarker } from "./markers.ts";
import { speaksOfThrowing } from "./observe/foretold.ts";
import type { ClaimedLine, Site } from "./observe/program.ts";
import { lineSpan } from "./syntax/syntax.ts";

const holds = (outer: Span, inner: Span): boolean =>
  outer.from <= inner.from && inner.to <= outer.to;

/** A claim on a line of its own is about the nearest code above it. */
export function findClaims(comments: OwnComment[]): Claim[] {
  const claims: Claim[] = [];
  for (const { file, text: comment, codeLine, at } of comments) {
    const text = claimMarker.exec(comment)?.[1]?.trimEnd();
    if (text === undefined) continue;
    const last = claims.at(-1);
    if (last?.file === file.name && last.line === codeLine) last.text += `\n${text}`;
    else claims.push({ file: file.name, line: codeLine, text, at });
  }
  return claims;
}

/**
 * A line's output is that of the console's functions that it names, and that of each statement that
 * ends on it and holds none of those. With `orValue`, the claim may give the outermost one's value.
 */
export function claimedLine(
  claim: Claim,
  { name, text, syntax }: ParsedFile,
  orValue: boolean,
): ClaimedLine {
  if (claim.line === 0) return { file: name, sites: null };
  const line = lineSpan(text, claim.line);
  const endsOnLine = ({ to }: Span): boolean => line.from < to && to <= line.to;
  const printers = syntax.printers.filter(endsOnLine);
  const statements = syntax.statements.filter(endsOnLine);
  if (printers.length + statements.length === 0) return { file: name, sites: null };
  // The last branch of a conditional ends where the whole does, and the others are not this line's.
  const endsInBranch = (whole: Span): boolean =>
    whole.from < line.from &&
    statements.some(({ from, to }) => from > whole.from && to === whole.to);
  const sites = [
    ...statements
      .filter((each) => !endsInBranch(each))
      .filter((each) => each.calls && !printers.some((printer) => holds(each, printer)))
      .map(({ from, to, kind }): Site => ({ from, to, kind })),
    ...printers.map((printer): Site => ({ ...printer, kind: "printer" })),
  ];
  const valued = statements.filter(({ value }) => value);
  const last = valued.find((each) => valued.every(({ to }) => to <= each.to));
  if (!orValue || !last?.value || printers.length > 0) return { file: name, sites };
  const isBare = syntax.bare.some(({ from, to }) => from === last.from && to === last.to);
  const mayThrow = isBare && speaksOfThrowing(claim.text);
  return { file: name, sites, value: { ...last.value, text: claim.text, mayThrow } };
}
