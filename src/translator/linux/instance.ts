import { entryBits, globals, instructionBytes, type Layout } from "../machine.ts";
import { readUnsigned } from "../wasm/binary.ts";
import { alignUp, Heap, pageBytes } from "./heap.ts";
import { Memory } from "./memory.ts";

/** All that is needed to go on from one instruction, while no file is open. */
export interface Snapshot {
  pc: number;
  registers: bigint[];
  heap: Heap;
  /** From the start of the writable data. */
  bytes: Uint8Array;
}

/** Takes the instruction's address, the call's number and its arguments. */
export type OnSystemCall = (pc: number, number: number, ...args: number[]) => number;

const stackBytes = 1 << 20;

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

/** A translated program in memory: its data, then its stack, then its heap. */
export class Instance {
  readonly layout: Layout;
  readonly stackTop: number;
  readonly memory: Memory;
  /** The program as it was loaded. */
  readonly fresh: Snapshot;
  readonly #registers: WebAssembly.Global[];
  readonly #run: (pc: number) => void;
  #onSystemCall: OnSystemCall = fault;

  constructor(module: WebAssembly.Module) {
    this.layout = JSON.parse(new TextDecoder().decode(customSection(module, "layout")));
    this.stackTop = alignUp(this.layout.end, pageBytes) + stackBytes;
    this.memory = new Memory(this.stackTop);
    const systemCall: OnSystemCall = (...args) => this.#onSystemCall(...args);
    const os = { memory: this.memory.wasm, fault, systemCall };
    const { exports } = new WebAssembly.Instance(module, { os });
    this.#run = exports.run as (pc: number) => void;
    this.#registers = Array.from(
      { length: globals.count },
      (_, index) => exports[`register${index}`] as WebAssembly.Global,
    );
    writeEntries(this.memory, customSection(module, "entries"), this.layout.codeStart);
    this.fresh = this.snapshot(this.layout.entry, new Heap(this.stackTop));
  }

  snapshot(pc: number, heap: Heap): Snapshot {
    const bytes = this.memory.bytes.slice(this.layout.writableStart, heap.end);
    return { pc, registers: this.#registers.map(({ value }) => value), heap: heap.copy(), bytes };
  }

  restore({ registers, heap, bytes }: Snapshot): void {
    this.memory.reach(heap.end);
    this.memory.bytes.set(bytes, this.layout.writableStart);
    for (const [index, value] of registers.entries()) this.setRegister(index, value);
  }

  setRegister(index: number, value: bigint): void {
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
