import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import * as pagefind from "pagefind";

export interface IndexedPage {
  url: string;
  /** As HTML. */
  content: string;
}

function checked<Reply extends { errors: string[] }>(reply: Reply): Reply {
  if (reply.errors.length > 0) throw new Error(`Pagefind failed: ${reply.errors.join("\n")}`);
  return reply;
}

/** Pagefind's files, by name. Pages go in one at a time and in order, so the index is the same each time. */
export async function proseIndex(pages: Iterable<IndexedPage>): Promise<Map<string, Uint8Array>> {
  // A query downloads one piece of the index for each word. The default size is five times this.
  process.env.PAGEFIND_UNSTABLE_INDEX_CHUNK_SIZE = "4000";
  try {
    const { index } = checked(
      await pagefind.createIndex({ excludeSelectors: [".sl-anchor-link"] }),
    );
    if (!index) throw new Error("Pagefind made no index.");
    for (const page of pages) checked(await index.addHTMLFile(page));
    const { files } = checked(await index.getFiles());
    // The site has its own search form. Pagefind's holds other libraries, which would need notices.
    const used = files.filter((file) => !/^pagefind-(?:.*ui|highlight)\./.test(file.path));
    return new Map(used.map(({ path: name, content }) => [name.replaceAll("\\", "/"), content]));
  } finally {
    await pagefind.close();
  }
}

function* pagesToIndex(dir: string, files: string[]): Generator<IndexedPage> {
  for (const file of files.filter((name) => name.endsWith(".html"))) {
    const content = readFileSync(path.join(dir, file), "utf8");
    if (!/<main[^>]* data-pagefind-body/.test(content)) continue;
    yield { url: `/${file.replace(/index\.html$/, "")}`, content };
  }
}

/** Indexes the built pages that ask for it. */
export async function writeProseIndex(dir: string, files: string[]): Promise<void> {
  for (const [name, bytes] of await proseIndex(pagesToIndex(dir, files))) {
    const file = path.join(dir, "pagefind", name);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, bytes);
  }
}
