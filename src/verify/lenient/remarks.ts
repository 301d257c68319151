import type { OwnComment, ParsedFile } from "../comments.ts";
import type { Remarked } from "../observe/program.ts";
import { placeOf } from "../syntax/syntax.ts";

/** The top-level expressions that have comments beside them, or straight below. */
export function remarkedExpressions(files: ParsedFile[], comments: OwnComment[]): Remarked[] {
  return files.flatMap((file) =>
    file.syntax.bare.flatMap(({ from, to, kind }) => {
      const lastLine = placeOf(file.text, to - 1).line;
      const after = comments.filter((each) => each.file === file && each.codeLine === lastLine);
      const adjoining = after.filter(
        ({ line }, index) => line - index <= lastLine + (after[0]?.isAlone ? 1 : 0),
      );
      const comment = adjoining.map(({ text }) => text.slice(2).trim()).join(" ");
      return comment ? { file: file.name, site: { from, to, kind }, comment } : [];
    }),
  );
}
