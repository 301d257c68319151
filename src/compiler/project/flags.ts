import path from "node:path";
import { listOf } from "./config.ts";
import { entriesOf } from "./folders.ts";
import type { Package } from "./packages.ts";

function openedModules({ config, builtDir }: Package): string[] {
  const namespaces = entriesOf(builtDir)
    .filter((name) => name.endsWith(".mlmap"))
    .map((name) => path.basename(name, ".mlmap"));
  const words = listOf(config["compiler-flags"] ?? config["bsc-flags"])
    .flat()
    .join(" ")
    .split(/ +/);
  return [...namespaces, ...words.filter((_, index) => words[index - 1] === "-open")];
}

/** The flags that decide what code means. The build takes JSX and features from its root. */
export function languageFlags(project: Package, root: Package): string[] {
  const jsxModule = root.config.jsx?.module ?? project.config.jsx?.module;
  const features = {
    ...project.config["experimental-features"],
    ...root.config["experimental-features"],
  };
  return [
    ...openedModules(project).flatMap((name) => ["-open", name]),
    ...(jsxModule ? ["-bs-jsx-module", jsxModule] : []),
    ...Object.entries(features).flatMap(([name, isOn]) =>
      isOn ? ["-enable-experimental", name] : [],
    ),
  ];
}
