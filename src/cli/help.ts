export const help = `The ReScript Handbook: a manual, an API reference and a tutorial for ReScript 12.

Usage:
  rescript-handbook [serve] [--port N] [--host ADDRESS] [--open]
  rescript-handbook check [--json] [--no-cache] [--show] [--show-js]
                          [--strict] [--lenient] [--no-run] PATH...
  rescript-handbook --help | --version

serve   Serves the whole site, with live exercises. It needs no network.
  --port N         Default: PORT, or 4321. 0 takes any free port.
  --host ADDRESS   Default: HOST, or 127.0.0.1.
  --open           Opens it in a browser.

check   Verifies the examples in Markdown and MDX files, or in folders of them.
        It compiles and RUNS the examples, with your rights and no sandbox:
        check only documents that you trust. Inside a built ReScript project,
        examples see that project's modules and dependencies.
  --json           Prints a record for each example.
  --no-cache       Neither reads nor keeps earlier results.
  --show           Also prints each example's messages and output.
  --show-js        The same, with its JavaScript.
  --strict         Fails on a notice, such as "// -> 3" for "// => 3".
  --lenient        For pages not written for this tool. Allows bare expressions,
                   whose value "// => value" claims, and other sites' options.
                   Warnings are notices. A fence sees those above it. Honours
                   nocheck, ignore, no_run, prelude and sig.
  --no-run         Only compiles.

Fences that check knows:
  res, ts, tsx             compiles with no warning, and runs to its end
    error="text"           fails to compile, with that text
    warning=8,26           gives those warnings and no other
    throws="text"          throws with that text
    logs="text"            React or a failed assertion logs that text
    compile-only="reason"  compiles, and is not run
    continues              sees the example before it
  resi, js                 is a valid interface; parses
  A comment "// => text" claims what its line prints.

Exit codes: 0 all hold, 1 some fail, 2 wrong call or no example found.
Output has no colour, so NO_COLOR is always honoured.`;
