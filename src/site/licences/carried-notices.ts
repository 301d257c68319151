import { keptText, type Notice } from "./notice.ts";

interface Carrier {
  /** The version that was read. No bundler can see inside it, so a test fails after an upgrade. */
  reviewed: string;
  /** Each part is a name, a text, a licence and a source. */
  parts: [string, string, string, string?][];
}

/** Work of others that a package has copied or compiled in, and that its licence file leaves out. */
export const carriers: Record<string, Carrier> = {
  "@astrojs/starlight": {
    reviewed: "0.43.1",
    parts: [["Unicons", "unicons", "Apache-2.0", "https://github.com/Iconscout/unicons"]],
  },
  "@jspm/core": {
    reviewed: "2.1.0",
    parts: [["Dependencies of Node's modules", "jspm-dependencies", "MIT, ISC and BSD-3-Clause"]],
  },
  pagefind: {
    reviewed: "1.6.0",
    parts: [
      ["Rust's libraries", "rust-crates", "MIT"],
      [
        "microjson",
        "microjson",
        "GPL-3.0-only",
        "https://docs.rs/crate/pagefind_microjson/0.1.4/source/",
      ],
      ["minicbor", "minicbor", "BlueOak-1.0.0", "https://github.com/twittner/minicbor"],
      ["Snowball", "snowball", "BSD-3-Clause", "https://github.com/snowballstem/snowball"],
    ],
  },
  sucrase: {
    reviewed: "3.35.1",
    parts: [["Babel's parser", "babel-parser", "MIT", "https://github.com/babel/babel"]],
  },
};

export function carriedNotices(carrier: string): Notice[] {
  return (carriers[carrier]?.parts ?? []).map(([name, file, licence, source]) => ({
    name: `${name} in ${carrier}`,
    licence,
    source,
    text: keptText(file),
  }));
}
