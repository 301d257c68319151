import type { Operation, ReplyTo, RequestFor } from "../../compiler/core/protocol.ts";
import { header as emptyModule } from "../../translator/wasm/binary.ts";
import { askWorker } from "./in-worker.ts";
import { NoWebAssembly } from "./messages.ts";
import { askService, serviceUrl } from "./service.ts";

/** A browser may lack it, and a host's security policy may forbid it. */
function canRunWebAssembly(): boolean {
  try {
    return Boolean(new WebAssembly.Module(emptyModule));
  } catch {
    return false;
  }
}

let usesService = serviceUrl !== undefined || !canRunWebAssembly();

/** Rejects with an error whose message is for the reader. */
export async function askCompiler<Name extends Operation>(
  operation: Name,
  request: RequestFor<Name>,
  signal?: AbortSignal,
): Promise<ReplyTo<Name>> {
  if (!usesService) {
    try {
      return await askWorker(operation, request, signal);
    } catch (error) {
      if (!(error instanceof NoWebAssembly)) throw error;
      usesService = true;
    }
  }
  return askService(operation, request, signal);
}
