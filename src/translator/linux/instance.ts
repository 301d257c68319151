import { fusedMultiplyAdd, nanResult } from "../exact-float.ts";
import { entryBits, globals, instructionBytes, type Layout } from "../machine.ts";
import { readUnsigned } from "../wasm/binary.ts";
import { alignUp, Heap, pageBytes } from "./heap.ts";
import { Memory } from "./memory.ts";

/** All that is needed to go on from one instruction, while no file is open. */
export interface Snapshot {
  pc: number;
  registers: (bigint | number)[];
  heap: Heap;
  /** From the start of the writable data. */
  bytes: Uint8Array;
  /** The part that is in use. */
  stack: Uint8Array;
}

/** Takes the instruction's address, the call's number and its arguments. */
export type OnSystemCall = (pc: number, number: number, ...args: number[]) => number;

function customSection(module: WebAssembly.Module, name: string): Uint8Array {
  const [section] = WebAssembly.Module.customSections(module, name);
  if (!section) throw new Error(`Expected a translated program, with the section "${name}".`);
  return new Uint8Array(section);
}

function writeEntries({ view }: Memory, table: Uint8Array, codeStart: number): void {
  const numbers = readUnsigned(table);
  let [pc, number] = [codeStart, 1];
  for (const count of numbers) {
    for (let entry = 0; entry < count; entry++) {
      view.setUint32(pc, (number << entryBits) | entry, true);
      pc += (numbers.next().value ?? 0) * instructionBytes;
    }
    number++;
  }
}

function fault(pc: number): never {
  throw new WebAssembly.RuntimeError(`Cannot run the instruction at 0x${pc.toString(16)}.`);
}

/**
 * A translated program in memory: its stack, then its data, then its heap. The stack grows down
 * towards address 0, so an overflow leaves the memory and traps, and cannot overwrite anything.
 */
export class Instance {
  readonly layout: Layout;
  readonly stackTop: number;
  readonly heapStart: number;
  readonly memory: Memory;
  /** The program as it was loaded. */
  readonly fresh: Snapshot;
  readonly #registers: WebAssembly.Global[];
  readonly #run: (pc: number) => void;
  #onSystemCall: OnSystemCall = fault;

  constructor(module: WebAssembly.Module) {
    this.layout = JSON.parse(new TextDecoder().decode(customSection(module, "layout")));
    this.stackTop = Math.floor(this.layout.start / pageBytes) * pageBytes;
    this.heapStart = alignUp(this.layout.end, pageBytes);
    this.memory = new Memory(this.heapStart);
    const systemCall: OnSystemCall = (...args) => this.#onSystemCall(...args);
    const os = { memory: this.memory.wasm, fault, systemCall };
    const float = { nanResult, fusedMultiplyAdd };
    const { exports } = new WebAssembly.Instance(module, { os, float });
    this.#run = exports.run as (pc: number) => void;
    this.#registers = Array.from(
      { length: globals.count },
      (_, index) => exports[`register${index}`] as WebAssembly.Global,
    );
    writeEntries(this.memory, customSection(module, "entries"), this.layout.codeStart);
    this.setRegister(globals.stackPointer, BigInt(this.stackTop));
    this.fresh = this.snapshot(this.layout.entry, new Heap(this.heapStart));
  }

  snapshot(pc: number, heap: Heap): Snapshot {
    const bytes = this.memory.bytes.slice(this.layout.writableStart, heap.end);
    const registers = this.#registers.map(({ value }) => value);
    // OCaml runs on stacks in the heap, but makes its system calls from this one.
    const pointer = Number(registers[globals.stackPointer]);
    const stack = this.memory.bytes.slice(pointer <= this.stackTop ? pointer : 0, this.stackTop);
    return { pc, registers, heap: heap.copy(), bytes, stack };
  }

  restore({ registers, heap, bytes, stack }: Snapshot): void {
    this.memory.reach(heap.end);
    this.memory.bytes.set(bytes, this.layout.writableStart);
    this.memory.bytes.set(stack, this.stackTop - stack.length);
    for (const [index, value] of registers.entries()) this.setRegister(index, value);
  }

  setRegister(index: number, value: bigint | number): void {
    (this.#registers[index] as WebAssembly.Global).value = value;
  }

  /** Ends only by throwing. */
  run(pc: number, onSystemCall: OnSystemCall): void {
    this.#onSystemCall = onSystemCall;
    try {
      this.#run(pc);
    } finally {
      this.#onSystemCall = fault;
    }
  }
}
