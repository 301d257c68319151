import { LimitError, requestLimits } from "../../compiler/core/limits.ts";
import { answer } from "../../compiler/core/operations.ts";
import { RequestError } from "../../compiler/core/request-error.ts";
import { readRequest } from "../../compiler/core/requests.ts";
import { type Kit, WasmTools } from "../../compiler/wasm/host.ts";
import { unpackKit } from "../../compiler/wasm/unpack.ts";
import type { Task, TaskResult } from "./messages.ts";

const tools = new WasmTools();

async function install({ tool, packed }: Task & { kind: "install" }): Promise<TaskResult> {
  let kit: Kit;
  try {
    kit = unpackKit(packed);
  } catch {
    return { kind: "damaged" };
  }
  return tools.install(tool, kit).then(
    () => ({ kind: "done" }),
    () => ({ kind: "no WebAssembly" }),
  );
}

async function ask({ operation, request }: Task & { kind: "ask" }): Promise<TaskResult> {
  try {
    const accepted = readRequest(operation, request, requestLimits.sourceBytes);
    return { kind: "done", reply: await answer(operation, accepted, tools.host, requestLimits) };
  } catch (error) {
    if (error instanceof LimitError) return { kind: "refused", text: error.sentence };
    if (error instanceof RequestError) return { kind: "refused", text: error.message };
    return { kind: "refused", text: `The compiler failed: ${error}` };
  }
}

addEventListener("message", async ({ data: task }: MessageEvent<Task>) => {
  postMessage(await (task.kind === "install" ? install(task) : ask(task)));
});
