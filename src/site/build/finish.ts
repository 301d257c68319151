import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { basePath } from "../../markdown/base-path.ts";
import { type BuildInfo, buildInfoFile } from "../../server/build-info.ts";
import { pruneCache } from "../../verify/prune-cache.ts";
import type { ExampleRecord } from "../../verify/report.ts";
import { brokenLinks } from "./broken-links.ts";
import { type BuiltPage, filesIn, readBuiltPages } from "./built-pages.ts";
import { beginPhase, endPhase } from "./phases.ts";
import { precompress } from "./precompress.ts";
import { writeProseIndex } from "./prose-index.ts";
import { lostPlaces, parsePlaces, releasedFile } from "./released.ts";

/** Inline scripts are allowed by their hashes, so no other can run. */
function contentSecurityPolicy(pages: Map<string, BuiltPage>): string {
  const scripts = [...pages].flatMap(([file, page]) =>
    file.startsWith("sandbox/") ? [] : page.inlineScripts,
  );
  const hashes = [...new Set(scripts)].map(
    (text) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`,
  );
  const compiler = URL.parse(process.env.PUBLIC_COMPILER_URL ?? "")?.origin ?? "";
  return [
    "default-src 'self'",
    `script-src 'self' 'wasm-unsafe-eval' ${hashes.sort().join(" ")}`,
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data:",
    "font-src 'self' data:",
    `connect-src 'self' ${compiler}`.trim(),
    "object-src 'none'",
    "base-uri 'none'",
    "frame-ancestors 'self'",
  ].join("; ");
}

/** All that follows the pages. The stamp is written last, so a failed build never looks fresh. */
export async function finishBuild(
  dir: string,
  records: ExampleRecord[],
  stamp: string,
): Promise<void> {
  beginPhase("Checking links, indexing and compressing");
  const write = (name: string, text: string): void => writeFileSync(path.join(dir, name), text);
  const examples = records.map(({ js: _js, stdout: _stdout, ...record }) => record);
  write("verification.json", JSON.stringify({ examples }, null, 1));
  // Without it, GitHub Pages drops every folder whose name starts with an underscore.
  write(".nojekyll", "");
  const files = filesIn(dir);
  const pages = readBuiltPages(dir, files);
  const broken = brokenLinks(pages, files, basePath);
  if (broken.length > 0) throw new Error(`Broken links:\n${broken.join("\n")}`);
  const lost = lostPlaces(pages, parsePlaces(readFileSync(releasedFile, "utf8")), basePath);
  if (lost.length > 0) {
    const advice = "Keep an anchor with formerAnchors, and a route with a redirect";
    throw new Error(`These were released, and are gone. ${advice}:\n${lost.join("\n")}`);
  }
  await Promise.all([writeProseIndex(dir, files), precompress(dir, files)]);
  await precompress(
    dir,
    filesIn(dir).filter((file) => file.startsWith("pagefind/")),
  );
  const info: BuildInfo = { stamp, basePath, contentSecurityPolicy: contentSecurityPolicy(pages) };
  write("nginx-policy.conf", `set $handbook_policy "${info.contentSecurityPolicy}";\n`);
  write(buildInfoFile, JSON.stringify(info));
  pruneCache();
  endPhase();
  console.log(`Wrote ${pages.size} pages to ${dir}`);
}
