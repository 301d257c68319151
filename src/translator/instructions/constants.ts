// Instructions that put a constant or an address in a register.
import { i64 } from "../wasm/code.ts";
import { ones } from "./bits.ts";
import { type Encoding, encoding, shape, signedField } from "./encoding.ts";
import { read, widthOf, write } from "./registers.ts";

const pageBytes = 4096;
const pcRelative = shape("isPage:1 immlo:2 10000 immhi:19 Rd:5");

export interface Address {
  register: number;
  address: number;
  isPage: boolean;
}

/** What an ADR or an ADRP computes. */
export function readAddress(word: number, pc: number): Address | undefined {
  const fields = pcRelative.match(word);
  return fields && addressFrom(fields, pc);
}

function addressFrom(
  { isPage, immlo, immhi, Rd }: NonNullable<ReturnType<typeof pcRelative.match>>,
  pc: number,
): Address {
  const distance = signedField(immhi, 19) * 4 + immlo;
  const address = isPage ? (Math.floor(pc / pageBytes) + distance) * pageBytes : pc + distance;
  return { register: Rd, address, isPage: isPage === 1 };
}

export const constants: Encoding[] = [
  encoding("ADR, ADRP", pcRelative, (fields, { pc, near }) => {
    const { register, address, isPage } = addressFrom(fields, pc);
    return write(register, isPage ? i64.const(address) : i64.fromUnsigned(near(address)));
  }),

  encoding("MOVK", "sf:1 11 100101 hw:2 imm16:16 Rd:5", ({ sf, hw, imm16, Rd }) => {
    const shift = BigInt(16 * hw);
    const kept = i64.and(read(Rd), ~(ones(16) << shift));
    return write(Rd, i64.or(kept, BigInt(imm16) << shift), widthOf(sf));
  }),

  encoding("MOVN, MOVZ", "sf:1 isZ:1 0 100101 hw:2 imm16:16 Rd:5", ({ sf, isZ, hw, imm16, Rd }) => {
    const value = BigInt(imm16) << BigInt(16 * hw);
    return write(Rd, i64.const((isZ ? value : ~value) & ones(widthOf(sf))));
  }),
];
