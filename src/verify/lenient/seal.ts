import type { Example, Verdict } from "../example.ts";
import { defaultFileNames } from "../plan.ts";

const name = defaultFileNames.resi;
/** The warnings about what is defined and not used. */
const unused = ["-w", "-32-34-37-38-60-69"];

/** A module cannot export a value whose type is still open, and a fence need not export it. */
export const needsSealing = ({ diagnostics }: Verdict): boolean =>
  diagnostics.some(({ message }) => /type variables that cannot be generalized/.test(message));

export const isSealed = ({ files }: Example): boolean => files.some((file) => file.name === name);

/** With an empty interface. */
export function sealed(example: Example): Example {
  if (isSealed(example)) return example;
  const { files, program } = example;
  return {
    ...example,
    files: [...files, { name, lines: [] }],
    program: {
      ...program,
      files: [...program.files, { name, text: "" }],
      flags: [...(program.flags ?? []), ...unused],
    },
  };
}
