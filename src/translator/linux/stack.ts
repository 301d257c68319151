import type { Layout } from "../machine.ts";
import { pageBytes } from "./heap.ts";
import { cString, type Memory } from "./memory.ts";

/** Keys of the auxiliary vector, from getauxval(3). */
const auxiliary = { end: 0, headers: 3, headerSize: 4, headerCount: 5, pageSize: 6, random: 25 };
const alignment = 16;

/** Lays out the arguments and the environment as Linux does, and gives the stack pointer. */
export function writeStack(
  memory: Memory,
  top: number,
  { args, env }: { args: string[]; env: Record<string, string> },
  { programHeaders }: Layout,
): number {
  let pointer = top;
  const push = (bytes: Uint8Array): number => {
    pointer -= bytes.length;
    memory.bytes.set(bytes, pointer);
    return pointer;
  };
  const list = (texts: string[]): number[] => [...texts.map(cString).map(push), 0];
  const words = [
    args.length,
    list(args),
    list(Object.entries(env).map((pair) => pair.join("="))),
    [auxiliary.headers, programHeaders.address],
    [auxiliary.headerSize, programHeaders.size],
    [auxiliary.headerCount, programHeaders.count],
    [auxiliary.pageSize, pageBytes],
    [auxiliary.random, push(new Uint8Array(16))],
    [auxiliary.end, 0],
  ].flat();
  const start = Math.floor((pointer - 8 * words.length) / alignment) * alignment;
  memory.writeWords(start, words);
  return start;
}
