// The command of the source archive: writes the files that a reader's browser downloads.
import { mkdirSync, writeFileSync } from "node:fs";
import { packedKits } from "../browser-compiler/packed-kits.ts";

mkdirSync("out", { recursive: true });
for (const [tool, packed] of Object.entries(await packedKits())) {
  writeFileSync(`out/${tool}.bin`, packed);
  console.log(`Wrote out/${tool}.bin, ${packed.length} bytes`);
}
