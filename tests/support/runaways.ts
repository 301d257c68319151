/** The size of the type is squared by each line. */
export const endlessType = [
  "let f0 = x => (x, x)",
  ...[0, 1, 2, 3, 4, 5].map((n) => `let f${n + 1} = x => f${n}(f${n}(x))`),
].join("\n");

/** Each line needs two fresh copies of the type before it. */
export const hungryType = `let a = x => x\n${"let a = (a, a)\n".repeat(30)}`;
