// `#code=`, a version, a dot, and JSON that is deflated with a checksum, in URL-safe Base64. In
// version 1 the JSON is the source, and in version 2 it is `{source, settings}`. Released links
// must keep opening, so a new encoding takes a new number.
import { strToU8, zlibSync } from "fflate";
import { areDefault, defaultSettings, readSettings, type Settings } from "./settings.ts";

export interface Shared {
  source: string;
  settings: Settings;
}

const maxSourceBytes = 100_000;
/** JSON spends at most six bytes on one of the source's. The rest is for settings. */
const maxJsonBytes = 6 * maxSourceBytes + 10_000;

const tooLarge = `This program is larger than the ${maxSourceBytes / 1000} kB that a link can hold.`;
const damaged = "This link is damaged, perhaps cut short when it was copied. Ask for it again.";

export class LinkError extends Error {}

function checkSize(source: string): string {
  if (new TextEncoder().encode(source).length > maxSourceBytes) throw new LinkError(tooLarge);
  return source;
}

/** In version 1 where that holds all there is, so that older copies of the handbook open it too. */
export function toFragment(source: string, settings: Settings = defaultSettings): string {
  checkSize(source);
  const [version, content] = areDefault(settings) ? [1, source] : [2, { source, settings }];
  const bytes = zlibSync(strToU8(JSON.stringify(content)));
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return `#code=${version}.${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

/** Stops early, as a few kilobytes can inflate to gigabytes. */
async function inflate(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  const reader = new Blob([bytes])
    .stream()
    .pipeThrough(new DecompressionStream("deflate"))
    .getReader();
  const chunks: BlobPart[] = [];
  let size = 0;
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    size += read.value.length;
    if (size > maxJsonBytes) {
      await reader.cancel();
      throw new LinkError(tooLarge);
    }
    chunks.push(read.value);
  }
  return new Blob(chunks).text();
}

export const isShareLink = (fragment: string): boolean => fragment.startsWith("#code=");

/** Throws a `LinkError` with a sentence for the reader. */
export async function fromFragment(fragment: string): Promise<Shared> {
  const [, version, data = ""] = /^#code=(\d+)\.(.*)/s.exec(fragment) ?? [];
  if (version !== "1" && version !== "2") {
    throw new LinkError(version ? "This link was made by a newer handbook." : damaged);
  }
  try {
    const base64 = data.replaceAll("-", "+").replaceAll("_", "/");
    const json = JSON.parse(await inflate(Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))));
    const content = version === "1" ? { source: json, settings: {} } : json;
    const settings = readSettings(content.settings);
    if (typeof content.source !== "string" || !settings) throw new LinkError(damaged);
    return { source: checkSize(content.source), settings };
  } catch (error) {
    throw error instanceof LinkError ? error : new LinkError(damaged);
  }
}
