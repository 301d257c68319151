import { arithmetic } from "./arithmetic.ts";
import { bitwise } from "./bitwise.ts";
import { conditional } from "./conditional.ts";
import { constants } from "./constants.ts";
import { decoder, type Encoding } from "./encoding.ts";
import { floatingPoint } from "./floating-point.ts";
import { loadsAndStores } from "./loads-and-stores.ts";
import { system } from "./system.ts";
import { vectorArithmetic } from "./vector-arithmetic.ts";
import { vectorMoves } from "./vector-moves.ts";

/** Every instruction but the branches. */
export const encodings: Encoding[] = [
  loadsAndStores,
  constants,
  arithmetic,
  bitwise,
  conditional,
  system,
  floatingPoint,
  vectorMoves,
  vectorArithmetic,
].flat();

/** Undefined for an instruction that is not known. */
export const translateInstruction = decoder(encodings);
