/** Checks beyond `strict` that an example turns on with a line such as `// @noImplicitReturns`. */
export const stricterChecks: string[] = [
  "noUncheckedIndexedAccess",
  "exactOptionalPropertyTypes",
  "noImplicitReturns",
  "noFallthroughCasesInSwitch",
];
