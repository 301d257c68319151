import { setTimeout } from "node:timers/promises";
import { readCourse } from "../src/course/exercises.ts";
import { bareCompiler } from "./bare-compiler.ts";
import { openSolved, pressCheck, withBrowser } from "./browser.ts";
import { type Figure, median, milliseconds, sideBySide, timeFigure } from "./measure.ts";

type Measure = "opening" | "first" | "second" | "bare";

const pauseMs = 500;

/** For every fourth exercise: opening it, its first Check, and a second one. */
export const benchVerdict = (): Promise<Figure[]> =>
  withBrowser(async (browser, host) => {
    const page = await browser.newPage();
    const samples: Record<Measure, number>[] = [];
    const check = (): Promise<number> => setTimeout(pauseMs).then(() => page.evaluate(pressCheck));
    for (const exercise of readCourse().filter((_, index) => index % 4 === 0)) {
      const { solution } = exercise;
      const bare = bareCompiler(
        /React|@react|@filename/.test(solution) ? "let total = 1" : solution,
      );
      samples.push(
        await sideBySide(3, {
          opening: () => milliseconds(() => openSolved(page, host, exercise)),
          first: check,
          second: check,
          bare: () => setTimeout(pauseMs).then(() => milliseconds(bare)),
        }),
      );
    }
    const of = (name: Measure): number => median(samples.map((each) => each[name]));
    const bare: [string, number] = ["a bare process", of("bare")];
    return [
      timeFigure("from Check to the verdict", of("first"), bare, 5),
      timeFigure("the same, pressed again", of("second"), bare, 5),
      timeFigure("from opening a lesson to its first compile, all cached", of("opening"), bare),
    ];
  });
