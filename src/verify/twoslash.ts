import { createTwoslasher } from "twoslash";
import type { SourceFile } from "../compiler/core/host.ts";
import type { Hover } from "../compiler/hover-types.ts";
import { compilerOptions } from "./observe/typescript-options.ts";

const twoslash = createTwoslasher({
  handbookOptions: { noErrorValidation: true, noErrors: true, keepNotations: true },
});

/** Twoslash has markers of its own. Blanking ours keeps every position as it is. */
const withoutMarkers = (text: string): string =>
  text.replace(/^\s*\/\/\s*(@|\^|---).*$/gm, (line) => line.replace(/./g, " "));

export function typeScriptHovers(files: SourceFile[], names: string[]): Record<string, Hover[]> {
  const hoversOf = ({ name, text }: SourceFile): Hover[] => {
    const others = files.filter((file) => file.name !== name);
    const { hovers } = twoslash(withoutMarkers(text), name.endsWith(".tsx") ? "tsx" : "ts", {
      compilerOptions: compilerOptions(text),
      extraFiles: Object.fromEntries(others.map((file) => [file.name, file.text])),
    });
    return hovers.map(({ line, character, length, text }) => ({
      line: line + 1,
      column: character + 1,
      length,
      type: text,
    }));
  };
  const shown = files.filter(({ name }) => names.includes(name));
  return Object.fromEntries(shown.map((file) => [file.name, hoversOf(file)]));
}
