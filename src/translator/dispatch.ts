// A translated function takes an entry and a depth, and returns the address at which to go on.
// A native call is a WebAssembly call only as a guess: when the address that comes back is not
// the one after the call, the caller returns it too, down to `run` if need be. That one rule
// covers exceptions, switched stacks, tail calls and deep recursion.
import { entryBits, functions } from "./machine.ts";
import type { Code } from "./wasm/binary.ts";
import {
  beginLoop,
  branch,
  call,
  callIndirect,
  end,
  i32,
  local,
  returnValue,
  unreachable,
  when,
} from "./wasm/code.ts";

/** Well within the smallest stack that a browser gives a worker. */
const maxDepth = 400;

export const functionOf = (word: Code): Code => i32.shrU(word, entryBits);
export const entryOf = (word: Code): Code => i32.and(word, 2 ** entryBits - 1);

/** The body of `functions.dispatch`, which enters whatever function holds an address. */
export function dispatch(translatedType: number): Code {
  const [pc, depth, word] = [local(0), local(1), local(2)];
  return [
    when(i32.ltS(depth.get, 0), returnValue(pc.get)),
    when(i32.eqz(word.tee(i32.load(pc.get))), call(functions.fault, pc.get)),
    callIndirect(translatedType, functionOf(word.get), entryOf(word.get), depth.get),
  ];
}

/** The body of `functions.run`. It ends only when a system call throws. */
export function run(): Code {
  const pc = local(0);
  const step = pc.set(call(functions.dispatch, pc.get, i32.const(maxDepth)));
  return [beginLoop, step, branch(0), end, unreachable];
}
