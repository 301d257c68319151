import type { SourceFile } from "../../compiler/core/host.ts";
import type { FrameKind } from "./frames.ts";

export const usesWindow = ({ text }: SourceFile): boolean =>
  /\b(document|window|localStorage|sessionStorage)\b/.test(text);

const usesReact = ({ name, text }: SourceFile): boolean =>
  name.endsWith(".tsx") || /from "(@rescript\/)?react/.test(text);

const usesLibrary = /\bBuffer\b|(?:from |import\()["'](?!\.|@rescript\/|react(?!-dom\/static))/;

export function frameKindFor(scripts: SourceFile[]): FrameKind {
  if (scripts.some(({ text }) => usesLibrary.test(text))) return "full";
  return scripts.some((script) => usesWindow(script) || usesReact(script)) ? "page" : "worker";
}

export const definesApp = ({ text }: SourceFile): boolean => /^ {2}app,$/m.test(text);

export const hasPreview = (scripts: SourceFile[]): boolean =>
  frameKindFor(scripts) !== "worker" &&
  scripts.some((script) => definesApp(script) || /\bdocument\b/.test(script.text));
