// What AArch64 defines about floats and WebAssembly does not. A translated module imports these
// functions. Each takes `isDouble` and then floats as bits, and follows the pseudocode of the same
// name in Arm's manual, with rounding to the nearest.

interface Format {
  fractionBits: bigint;
  sign: bigint;
  infinity: bigint;
  /** The bit of a NaN that is set unless it is a signalling one. */
  quiet: bigint;
  /** The smallest float is 2 to this power. */
  leastExponent: bigint;
}

function format(exponentBits: bigint, fractionBits: bigint): Format {
  const sign = 1n << (exponentBits + fractionBits);
  return {
    fractionBits,
    sign,
    infinity: sign - (1n << fractionBits),
    quiet: 1n << (fractionBits - 1n),
    leastExponent: 2n - (1n << (exponentBits - 1n)) - fractionBits,
  };
}

const [single, double] = [format(8n, 23n), format(11n, 52n)];
const formatOf = (isDouble: number): Format => (isDouble ? double : single);

const magnitudeOf = (bits: bigint, { sign }: Format): bigint => bits & (sign - 1n);

/** FPProcessNaNs: the first signalling NaN among the operands, or else the first quiet one. */
function firstNan(operands: bigint[], type: Format): bigint | undefined {
  const nans = operands.filter((bits) => magnitudeOf(bits, type) > type.infinity);
  const first = nans.find((bits) => !(bits & type.quiet)) ?? nans[0];
  return first && first | type.quiet;
}

const defaultNan = ({ infinity, quiet }: Format): bigint => infinity | quiet;

/** The NaN that an operation on these operands gives. WebAssembly may give any NaN. */
export function nanResult(isDouble: number, a: bigint, b: bigint): bigint {
  const type = formatOf(isDouble);
  return firstNan([a, b], type) ?? defaultNan(type);
}

/** A finite float, as a signed multiple of the smallest float. */
function unitsOf(bits: bigint, type: Format): bigint {
  const magnitude = magnitudeOf(bits, type);
  const exponent = magnitude >> type.fractionBits;
  const scale = exponent > 0n ? exponent - 1n : 0n;
  const units = (magnitude - (scale << type.fractionBits)) << scale;
  return bits & type.sign ? -units : units;
}

/** FPRound: the float nearest to a positive multiple of the smallest float's square. */
function nearest(exact: bigint, { fractionBits, infinity, leastExponent }: Format): bigint {
  const excess = BigInt(exact.toString(2).length) + leastExponent - fractionBits - 1n;
  const scale = excess > 0n ? excess : 0n;
  const dropped = scale - leastExponent;
  const kept = exact >> dropped;
  const [rest, half] = [exact - (kept << dropped), 1n << (dropped - 1n)];
  const roundsUp = rest > half || (rest === half && kept % 2n === 1n);
  // The leading 1 of `kept`, and a carry out of it, add to the exponent as they should.
  const bits = (scale << fractionBits) + kept + (roundsUp ? 1n : 0n);
  return bits < infinity ? bits : infinity;
}

/** FPMulAdd: `addend + a * b`, rounded once. */
export function fusedMultiplyAdd(isDouble: number, addend: bigint, a: bigint, b: bigint): bigint {
  const type = formatOf(isDouble);
  const isInfinite = (bits: bigint): boolean => magnitudeOf(bits, type) === type.infinity;
  const isZero = (bits: bigint): boolean => magnitudeOf(bits, type) === 0n;
  const [addendSign, productSign] = [addend & type.sign, (a ^ b) & type.sign];

  const nan = firstNan([addend, a, b], type);
  if ((isInfinite(a) && isZero(b)) || (isZero(a) && isInfinite(b))) {
    return nan && !(addend & type.quiet) ? nan : defaultNan(type);
  }
  if (nan) return nan;
  if (isInfinite(a) || isInfinite(b)) {
    const cancels = isInfinite(addend) && addendSign !== productSign;
    return cancels ? defaultNan(type) : productSign | type.infinity;
  }
  if (isInfinite(addend)) return addend;

  const exact =
    (unitsOf(addend, type) << -type.leastExponent) + unitsOf(a, type) * unitsOf(b, type);
  if (exact === 0n) return addendSign & productSign;
  return exact < 0n ? type.sign | nearest(-exact, type) : nearest(exact, type);
}
