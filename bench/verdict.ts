import { setTimeout } from "node:timers/promises";
import { readCourse } from "../src/course/exercises.ts";
import { bareCompiler } from "./bare-compiler.ts";
import { openSolved, pressCheck, withBrowser } from "./browser.ts";
import { type Figure, median, milliseconds, sideBySide, timeFigure } from "./measure.ts";

const pauseMs = 500;

/** The first Check on a freshly opened page and a second one, for every fourth exercise. */
export const benchVerdict = (): Promise<Figure[]> =>
  withBrowser(async (browser, host) => {
    const page = await browser.newPage();
    const samples: Record<"first" | "second" | "bare", number>[] = [];
    for (const exercise of readCourse().filter((_, index) => index % 4 === 0)) {
      const { solution } = exercise;
      const bare = bareCompiler(/React|@react/.test(solution) ? "let total = 1" : solution);
      const check = (): Promise<number> =>
        setTimeout(pauseMs).then(() => page.evaluate(pressCheck));
      samples.push(
        await sideBySide(3, {
          first: () => openSolved(page, host, exercise).then(check),
          second: check,
          bare: () => setTimeout(pauseMs).then(() => milliseconds(bare)),
        }),
      );
    }
    const of = (name: keyof (typeof samples)[0]): number =>
      median(samples.map((each) => each[name]));
    return [
      timeFigure("from Check to the verdict", of("first"), ["a bare process", of("bare")], 5),
      timeFigure("the same, pressed again", of("second"), ["a bare process", of("bare")], 5),
    ];
  });
