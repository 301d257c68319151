import type { SourceFile } from "../../compiler/core/host.ts";
import { browserGlobalsIn } from "./browser-globals.ts";
import type { FrameKind } from "./frames.ts";

/** A worker has a `navigator` too. */
export const usesWindow = (script: SourceFile): boolean =>
  browserGlobalsIn(script).some((name) => name !== "navigator");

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
  scripts.some((script) => definesApp(script) || browserGlobalsIn(script).includes("document"));
