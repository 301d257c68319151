// Builds the site unless the last finished build was made from these very sources.
import { isBuilt } from "../src/site/build/source-stamp.ts";

if (!isBuilt()) {
  console.log("Building the site. The first build checks every example, which takes some minutes.");
  process.argv = [...process.argv.slice(0, 2), "build", "--force"];
  await import("./astro.ts");
}
