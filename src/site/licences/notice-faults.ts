/** The package that a bundled file comes from. A nested copy is `outer/node_modules/inner`. */
function packageOf(file: string): string | undefined {
  // A bundler's own helpers have names such as `\0vite/preload-helper.js`.
  const helper = /^\0(vite|rolldown)\b/.exec(file);
  const installed = /node_modules\/((?:.*\/node_modules\/)?(?:@[^/]+\/)?[^./][^/]*)\//;
  return (helper ?? installed.exec(file.replaceAll("\\", "/")))?.[1];
}

/** One line for each bundled package that is not listed, and each listed package that is not bundled. */
export function noticeFaults(bundledFiles: string[], listed: string[]): string[] {
  const found = new Map(bundledFiles.map((file) => [packageOf(file), file]));
  return [
    ...[...found].flatMap(([name, file]) =>
      name && !listed.includes(name) ? [`${name} has no notice, but ${file} is bundled`] : [],
    ),
    ...listed.filter((name) => !found.has(name)).map((name) => `${name} is not bundled`),
  ].sort();
}
