type Value = number | string | Value[];

/** Reads the codes of OCaml's `Marshal` format (`runtime/caml/intext.h`) that a list of names needs. */
function unmarshal(bytes: Buffer, start: number): Value {
  let at = start;
  const seen: Value[] = [];
  const number = (size: number): number => {
    at += size;
    return bytes.readUIntBE(at - size, size);
  };
  const text = (size: number): string => {
    at += size;
    seen.push(bytes.toString("latin1", at - size, at));
    return seen.at(-1) as string;
  };
  const value = (): Value => {
    const code = number(1);
    if (code >= 0x80) {
      const block: Value[] = [];
      const size = (code >> 4) & 7;
      if (size > 0) seen.push(block);
      while (block.length < size) block.push(value());
      return block;
    }
    if (code >= 0x40) return code & 0x3f;
    if (code >= 0x20) return text(code & 0x1f);
    if (code === 9) return text(number(1));
    if (code === 4 || code === 5) return seen[seen.length - number(code - 3)];
    throw new Error(`Unknown code ${code} at byte ${at - 1}.`);
  };
  return value();
}

/**
 * The top-level modules that a native OCaml program links in or was compiled against.
 * The linker lists them in `caml_globals_map`, which is still there when symbols are stripped.
 */
export function ocamlModules(program: Buffer): string[] {
  const [magic, headerBytes] = [Buffer.from("8495a6be", "hex"), 20];
  const names = new Set<string>();
  let list = unmarshal(program, program.indexOf(magic) + headerBytes);
  for (; Array.isArray(list); list = list[1]) {
    const [name] = list[0] as [string];
    names.add(name.replace(/__.*/, ""));
  }
  return [...names].sort();
}
