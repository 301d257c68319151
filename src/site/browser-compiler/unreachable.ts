import type { CoreTool } from "../../compiler/core/host.ts";

/**
 * The addresses of the instructions that may stay untranslated. All convert to or from
 * half-precision floats, in OCaml's C code for `Bigarray.Float16`, which ReScript never uses.
 * A new release of the compiler moves them: review each one that the build then names.
 */
export const unreachable: Record<CoreTool, number[]> = {
  bsc: [0x88f0e4, 0x88f57c, 0x88f588, 0x88f6c0, 0x88f6c4, 0x88fd78, 0x890b20],
  "rescript-editor-analysis": [
    0x79ad98, 0x79b230, 0x79b23c, 0x79b374, 0x79b378, 0x79ba2c, 0x79c7d4,
  ],
};
