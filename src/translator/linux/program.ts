import { globals } from "../machine.ts";
import type { Files } from "./files.ts";
import { Instance, type Snapshot } from "./instance.ts";
import { Exit, type OpenFile, type Process } from "./process.ts";
import { writeStack } from "./stack.ts";
import { isStartUp, systemCall } from "./system-calls.ts";

export interface Command {
  /** The program's name comes first. */
  args: string[];
  env: Record<string, string>;
  /** The program changes these as it runs. */
  files: Files;
  folder: string;
  memoryBytes: number;
  outputBytes: number;
}

export interface Result {
  /** The exit code, or why there is none. */
  ending: Exit["reason"];
  stdout: string;
  stderr: string;
}

/** WebAssembly's memory never shrinks, so an instance that has grown past this is dropped. */
const mostKeptBytes = 96 << 20;

const stream = (isWritable: boolean): OpenFile => ({
  bytes: new Uint8Array(),
  size: 0,
  position: 0,
  isWritable,
});
const textOf = ({ bytes, size }: OpenFile): string =>
  new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes.subarray(0, size));

/**
 * Runs a translated program, each time as a new process. Until it first touches a file, all that
 * it does follows from its command line. So a run keeps a snapshot of that moment, from which the
 * next run with the same command line starts.
 */
export class Program {
  readonly #module: WebAssembly.Module;
  readonly #mostSnapshots: number;
  /** The one used last comes last. */
  readonly #snapshots = new Map<string, Snapshot>();
  #instance: Instance;

  constructor(module: WebAssembly.Module, { snapshots = 0 }: { snapshots?: number } = {}) {
    this.#module = module;
    this.#mostSnapshots = snapshots;
    this.#instance = new Instance(module);
  }

  #keep(key: string, snapshot: Snapshot): void {
    this.#snapshots.delete(key);
    this.#snapshots.set(key, snapshot);
    const [oldest = key] = this.#snapshots.keys();
    if (this.#snapshots.size > this.#mostSnapshots) this.#snapshots.delete(oldest);
  }

  run(command: Command): Result {
    const instance = this.#instance;
    const { memory, stackTop, heapStart, layout } = instance;
    const key = JSON.stringify([command.args, command.env]);
    const known = this.#snapshots.get(key);
    const start = known ?? instance.fresh;
    instance.restore(start);
    if (known) this.#keep(key, known);
    else {
      const pointer = writeStack(memory, stackTop, command, layout);
      instance.setRegister(globals.stackPointer, BigInt(pointer));
    }

    const [stdout, stderr] = [stream(true), stream(true)];
    const process: Process = {
      memory,
      heap: start.heap.copy(),
      files: command.files,
      folder: command.folder,
      open: [stream(false), stdout, stderr],
      memoryEnd: heapStart + command.memoryBytes,
      outputLeft: command.outputBytes,
    };
    let wantsSnapshot = !known && this.#mostSnapshots > 0;
    let ending: Result["ending"] = "signal";
    let trap = "";
    try {
      instance.run(start.pc, (pc, number, ...args) => {
        if (wantsSnapshot && !isStartUp(number)) {
          this.#keep(key, instance.snapshot(pc, process.heap));
          wantsSnapshot = false;
        }
        return systemCall(process, number, args);
      });
    } catch (thrown) {
      if (thrown instanceof Exit) ending = thrown.reason;
      // A trap is what a real processor would answer with a signal.
      else if (thrown instanceof WebAssembly.RuntimeError) trap = `${thrown.message}\n`;
      else throw thrown;
    }
    if (memory.bytes.length > mostKeptBytes) this.#instance = new Instance(this.#module);
    return { ending, stdout: textOf(stdout), stderr: textOf(stderr) + trap };
  }
}
