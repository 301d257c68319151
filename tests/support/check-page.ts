import path from "node:path";
import type { Rules } from "../../src/verify/example.ts";
import { verifyPages } from "../../src/verify/pages.ts";
import { toNotices, toRecords } from "../../src/verify/report.ts";
import { createVerifier } from "../../src/verify/verifier.ts";
import { tempDir } from "./temp-dir.ts";

const verifier = await createVerifier({ cache: false });

export const fence = (info: string, ...lines: string[]) =>
  `\`\`\`${info}\n${lines.join("\n")}\n\`\`\`\n`;

/** The records of `check --json` for one page, with its folder left out of the messages. */
export async function checkPage(content: string | Uint8Array, name = "page.md", beside = {}) {
  const dir = tempDir({ [name]: content, ...beside });
  const records = toRecords(await verifyPages([path.join(dir, name)], verifier));
  return records.map(({ file: _, ...record }) => ({
    ...record,
    message: record.message.replaceAll(`${dir}/`, ""),
  }));
}

/** Each example's status, and all failures and notices as the command words them. */
export async function checkWith(rules: Rules, ...fences: string[]) {
  const dir = tempDir({ "page.md": fences.join("") });
  const pages = await verifyPages([path.join(dir, "page.md")], verifier, undefined, rules);
  const records = toRecords(pages);
  return {
    records,
    statuses: records.map(({ status }) => status),
    failures: records.flatMap(({ message }) => message.replaceAll(`${dir}/`, "") || []).join("\n"),
    notices: toNotices(pages).map(({ line, message }) => `${line}: ${message}`),
  };
}

export async function checkFence(info: string, ...lines: string[]) {
  const [record] = await checkPage(fence(info, ...lines));
  if (!record) throw new Error(`"${info}" was not taken for an example.`);
  return record;
}
