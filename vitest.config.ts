import { defineConfig } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";

/** These take the site's examples from the build's cache. Without it they work, but slowly. */
const afterBuild = ["tests/unit/{both-hosts,fast-paths-on-the-site}.test.ts"];

/** A long file that starts last would run alone, with the other cores idle. */
class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const isLong = ({ moduleId }: TestSpecification): number =>
      Number(/both-hosts|course-mutants/.test(moduleId));
    return (await super.sort(files)).sort((a, b) => isLong(b) - isLong(a));
  }
}

export default defineConfig({
  test: {
    projects: [
      {
        extends: true,
        test: { name: "before-build", include: ["tests/unit/**/*.test.ts"], exclude: afterBuild },
      },
      { extends: true, test: { name: "after-build", include: afterBuild } },
    ],
    globalSetup: "tests/support/own-temp-folder.ts",
    // Vitest would leave one core idle, which on two is half the machine.
    maxWorkers: "100%",
    sequence: { sequencer: LongestFirst },
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
