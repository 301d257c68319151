import { deflateSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { defaultSettings } from "../../src/browser/playground/settings.ts";
import { fromFragment, toFragment } from "../../src/browser/playground/share-link.ts";

const released = "#code=1.eJxTcs7PK87PSdXLyU_XiFE6vFLhw_wZDTFKmjF5SgCbLgrS";

test("a link of format version 1 opens", async () => {
  expect(await fromFragment(released)).toEqual({
    source: 'Console.log("é 😀")\n',
    settings: defaultSettings,
  });
});

const settings = {
  warnings: "+102-27",
  warningsAreErrors: true,
  preserveJsx: true,
  experimental: ["LetUnwrap"],
};
const withSettings =
  "#code=2.eJw1irEKwkAUBH_l2NYIJo1wYGFhI7ZWYnHIIoF4Ofa9mEDIvxuQdMPMzLB-0IuI6OghhVOoUcHo3ua3Ic4Yk_KfsasPzb45rsMmz-JF6rVW18AKRTTqy6tNm-JUqPbD7KlDfOBGv-dRqeC5LD_A0ywb";

test("a link of format version 2 opens, with its settings", async () => {
  expect(await fromFragment(withSettings)).toEqual({ source: "let a = 1", settings });
});

test("settings survive a link, and only they need version 2", async () => {
  expect(await fromFragment(toFragment("é", settings))).toEqual({ source: "é", settings });
  expect(toFragment("é", defaultSettings)).toMatch(/^#code=1\./);
});

test.each([
  null,
  { source: "a" },
  { source: 1, settings: {} },
  { source: "a", settings: { experimental: "a" } },
])("a link that holds %j is refused", async (content) => {
  const data = deflateSync(JSON.stringify(content)).toString("base64url");
  await expect(fromFragment(`#code=2.${data}`)).rejects.toThrow("damaged");
});

test("any text survives a link, half a surrogate pair included", async () => {
  const unit = fc.integer({ min: 0, max: 0xffff }).map((code) => String.fromCharCode(code));
  const property = fc.asyncProperty(fc.string({ unit }), async (source) => {
    const { hash } = new URL(toFragment(source), "https://example.org");
    expect((await fromFragment(hash)).source).toBe(source);
  });
  await fc.assert(property, { seed: 1 });
});

test.each([released, withSettings])(
  "a link cut anywhere is refused, never half read (%#)",
  async (link) => {
    for (let length = "#code=".length; length < link.length; length++) {
      await expect(fromFragment(link.slice(0, length))).rejects.toThrow("damaged");
    }
  },
);

test("a program too large is refused both ways", async () => {
  expect(() => toFragment("é".repeat(50_001))).toThrow("100 kB");
  const bomb = deflateSync(JSON.stringify("a".repeat(5_000_000))).toString("base64url");
  await expect(fromFragment(`#code=1.${bomb}`)).rejects.toThrow("100 kB");
});

test("a later format is named as such", async () => {
  await expect(fromFragment("#code=3.abc")).rejects.toThrow("newer handbook");
});
