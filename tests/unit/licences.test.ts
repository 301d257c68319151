import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import path from "node:path";
import { unzipSync } from "fflate";
import { afterEach, describe, expect, test, vi } from "vitest";
import { packageDir, packageVersion } from "../../src/compiler/toolchain.ts";
import { translatedPackage } from "../../src/site/browser-compiler/kits.ts";
import { writeProseIndex } from "../../src/site/build/prose-index.ts";
import { carriers } from "../../src/site/licences/carried-notices.ts";
import { compilerNotices, linkedNotices } from "../../src/site/licences/compiler-notices.ts";
import { noticeFaults } from "../../src/site/licences/notice-faults.ts";
import { packageNotices } from "../../src/site/licences/package-notices.ts";
import { sourceArchive } from "../../src/site/licences/source-archive.ts";
import { ocamlModules } from "../support/ocaml-modules.ts";
import { tempDir } from "../support/temp-dir.ts";

const words = (text: string): string[] => text.trim().split(/\s+/);

describe("the compiler's binaries", () => {
  const binaries = ["bsc", "rescript-editor-analysis"].map((tool) =>
    readFileSync(path.join(packageDir(translatedPackage), "bin", `${tool}.exe`)),
  );
  const modules = [...new Set(binaries.flatMap(ocamlModules))];
  const strings = Buffer.concat(binaries).toString("latin1");

  /** The modules that each notice covers. */
  const libraries: Record<string, string[]> = {
    // Flow's maps and sets are copies of OCaml's.
    OCaml: words(`Stdlib Std_exit Str Unix UnixLabels Flow_map Flow_set CamlinternalFormat
      CamlinternalFormatBasics CamlinternalLazy CamlinternalMod CamlinternalOO`),
    Base: words("Base Base_internalhash_types Shadow_stdlib"),
    Sexplib0: ["Sexplib0"],
    ppx_deriving: ["Ppx_deriving_runtime"],
    "Flow's parser": words(`Comment_attachment Declaration_parser Enum_common Enum_parser
      Expression_parser File_key Flow_ast Flow_ast_mapper Flow_ast_utils Flow_lexer Js_id
      Js_id_unicode Jsx_parser Lex_env Lex_result Loc Match_pattern_parser Object_parser Parse_error
      Parse_error_utils Parser_common Parser_env Parser_flow Pattern_cover Pattern_parser
      Statement_parser Token Type_parser`),
    sedlex: ["Flow_sedlexing"],
    wtf8: ["Wtf8"],
    reanalyze: ["Reanalyze"],
  };

  /** C code has no module names, so each library is known by a string that it leaves. */
  const cLibraries: Record<string, string> = {
    musl: "MUSL_LOCPATH",
    "GCC's runtime library": "GCC: (",
  };

  /**
   * ReScript's modules that leave no source path: types, constants and generated code.
   * `Json` is in `analysis/vendor/`, with no licence of its own.
   */
  const reviewed = words(`Analysis Annot Ast_exp Bs_hash_stubs Bs_loc Bs_version Bsc_warnings
    CodeItem Dune Ext_bytes Ext_char Ext_digest Ext_file_extensions Ext_js_file_kind
    Ext_json_types Ext_marshal Ext_module_system Ext_sys Hash Hash_ident Hash_int Hash_set
    Hash_set_ident Hash_set_poly Hash_set_string Hash_string J Js_dump_lit Js_op Js_pass_debug
    Js_raw_info Json Lam_compile_util Lam_tag_info Literals Map_ident Map_int Map_string
    Ordered_hash_map_local_ident Outcometree Parsetree Primitive_modules Res_reporting Set_ident
    Set_string Vec Vec_gen Vec_int`);

  test("every OCaml module is ReScript's own or has a notice", () => {
    const paths = strings.matchAll(/(?:compiler|analysis)\/(?!vendor)[\w/]+\/(\w+)\.ml\b/g);
    const own = [...paths].map(([, file]) => file[0].toUpperCase() + file.slice(1));
    const known = new Set([...own, ...reviewed, ...Object.values(libraries).flat()]);
    expect(modules.filter((name) => !known.has(name))).toEqual([]);
  });

  test("every notice is for something that they hold", () => {
    const held = [
      ...Object.keys(libraries).filter((name) =>
        libraries[name].some((each) => modules.includes(each)),
      ),
      ...Object.keys(cLibraries).filter((name) => strings.includes(cLibraries[name])),
    ];
    expect(
      linkedNotices()
        .map(({ name }) => name)
        .sort(),
    ).toEqual(held.sort());
  });

  test("OCaml's notice links to the version that built them", () => {
    const version = linkedNotices()
      .find(({ name }) => name === "OCaml")
      ?.source?.split("/")
      .at(-1);
    expect(binaries.map((binary) => binary.includes(`\0${version}\0`))).toEqual([true, true]);
  });
});

describe("the site's packages", () => {
  test.each([
    ["/site/node_modules/yaml/browser/index.js", "yaml"],
    ["node_modules/@lezer/lr/dist/index.js", "@lezer/lr"],
    ["C:\\site\\node_modules\\@lezer\\lr\\index.js", "@lezer/lr"],
    ["/site/node_modules/sucrase/node_modules/pirates/index.js", "sucrase/node_modules/pirates"],
    ["\0vite/preload-helper.js", "vite"],
  ])("bundling %j needs a notice for %s", (file, name) => {
    const files = [file, "/site/src/browser/dom.ts"];
    expect(noticeFaults(files, [])).toEqual([`${name} has no notice, but ${file} is bundled`]);
    expect(noticeFaults(files, [name])).toEqual([]);
  });

  test("a notice for a package that is not bundled is a fault", () => {
    expect(noticeFaults(["/site/src/browser/dom.ts"], ["yaml"])).toEqual(["yaml is not bundled"]);
  });

  test("a package that carries the work of others is read again after an upgrade", () => {
    for (const [name, { reviewed }] of Object.entries(carriers)) {
      expect(packageVersion(name), `${name} in carried-notices.ts`).toBe(reviewed);
    }
  });

  test("Pagefind leaves only its search engine, and not the interfaces that have no notice", async () => {
    const dir = tempDir({ "index.html": '<html lang="en"><main data-pagefind-body>Rivets</main>' });
    await writeProseIndex(dir, ["index.html"]);
    const code = readdirSync(path.join(dir, "pagefind")).filter((file) => /\.(js|css)$/.test(file));
    expect(code.sort()).toEqual(["pagefind-worker.js", "pagefind.js"]);
  });
});

test("every kept licence text is on the page", () => {
  const shown = [...compilerNotices(), ...packageNotices()].map(({ text }) => text);
  const unused = readdirSync("src/content/licences")
    .filter((file) => file.endsWith(".txt"))
    .filter((file) => !shown.includes(readFileSync(`src/content/licences/${file}`, "utf8").trim()));
  expect(unused).toEqual([]);
});

describe("the source archive", () => {
  afterEach(() => vi.useRealTimers());

  test("has the same bytes on another day", () => {
    const first = Buffer.from(sourceArchive());
    vi.setSystemTime(Date.now() + 86_400_000);
    expect(first.equals(sourceArchive())).toBe(true);
  });

  // A whole translation takes half a minute, so this gives the command a binary that it must refuse.
  test("reaches the translator with only the packages that it names", () => {
    const root = tempDir({
      ...unzipSync(sourceArchive()),
      [`node_modules/${translatedPackage}/package.json`]: "{}",
      [`node_modules/${translatedPackage}/bin/bsc.exe`]: new Uint8Array(64),
    });
    const cwd = path.join(root, "translator-source");
    const { dependencies, scripts } = JSON.parse(readFileSync(`${cwd}/package.json`, "utf8"));
    expect(dependencies).toHaveProperty([translatedPackage], packageVersion("rescript"));
    // npm installs this machine's binaries as a dependency of `rescript`.
    const native = `@rescript/${process.platform}-${process.arch}`;
    for (const name of [...Object.keys(dependencies), native]) {
      if (name === translatedPackage) continue;
      const link = path.join(root, "node_modules", name);
      mkdirSync(path.dirname(link), { recursive: true });
      symlinkSync(packageDir(name), link, "junction");
    }
    const { stderr } = spawnSync(process.execPath, words(scripts.translate).slice(1), { cwd });
    expect(`${stderr}`).toContain(`Error: ${translatedPackage}/bin/bsc.exe: `);
  });
});
