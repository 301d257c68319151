import { type FetchedSearch, fetchSearch } from "../../search/fetched-search.ts";
import { kindOf } from "../../search/kinds.ts";
import {
  mergeResults,
  proseQuery,
  proseScore,
  reallyMentions,
  withEllipses,
} from "../../search/prose.ts";
import type { ProseHit, Result, ResultKind } from "../../search/records.ts";
import { siteUrl } from "../dom.ts";

interface Fragment {
  raw_url: string;
  content: string;
  excerpt: string;
  meta: { title: string };
  /** The sections that have a word of the query. The top of the page has no anchor. */
  sub_results: { title: string; excerpt: string; locations: number[]; anchor?: { id: string } }[];
}

interface Pagefind {
  options(options: object): Promise<void>;
  search(query: string, options: object): Promise<{ results: { data(): Promise<Fragment> }[] }>;
}

const limit = 25;
/** Each hit costs a download of its page's text. */
const proseLimit = 5;

let own: Promise<FetchedSearch> | undefined;
let pagefind: Promise<Pagefind | undefined> | undefined;

export function loadIndex(): Promise<FetchedSearch> {
  own ??= fetchSearch(async (route) => (await fetch(siteUrl(route))).json());
  own.catch(() => {
    own = undefined;
  });
  return own;
}

/** If Pagefind does not load, search goes on without it. */
function loadPagefind(): Promise<Pagefind | undefined> {
  pagefind ??= import(/* @vite-ignore */ siteUrl("/pagefind/pagefind.js"))
    .then(async (loaded: Pagefind) => {
      // A worker would be a second copy of the script to download.
      await loaded.options({ excerptLength: 22, noWorker: true });
      return loaded;
    })
    .catch(() => undefined);
  return pagefind;
}

/** Pagefind's excerpt is HTML. A parsed document is inert, and only its text is taken. */
const textOf = (html: string): string =>
  new DOMParser().parseFromString(html, "text/html").body.textContent;

/** A chapter opens at the section with the most of the words. The other pages are short. */
function hitOf(
  { raw_url: url, meta, excerpt, content, sub_results }: Fragment,
  score: number,
): ProseHit {
  const kind = kindOf(url);
  const summaryOf = (html: string): string => withEllipses(textOf(html).trim(), content);
  const [section] = sub_results.toSorted((a, b) => b.locations.length - a.locations.length);
  if (kind !== "manual" || !section?.anchor || section.anchor.id === "_top") {
    return { kind, title: meta.title, url, summary: summaryOf(excerpt), score };
  }
  const title = `${meta.title}: ${section.title}`;
  return {
    kind,
    title,
    url: `${url}#${section.anchor.id}`,
    summary: summaryOf(section.excerpt),
    score,
  };
}

async function findProse(query: string, most: number, kind?: ResultKind): Promise<ProseHit[]> {
  const words = kind === "api" ? undefined : proseQuery(query);
  if (!words) return [];
  const found = await (await loadPagefind())?.search(words, { filters: kind && { kind } });
  const hits = await Promise.all(
    (found?.results ?? []).slice(0, most).map(async ({ data }) => {
      const fragment = await data();
      return reallyMentions(fragment.content, words)
        ? hitOf(fragment, proseScore(fragment.content, query))
        : [];
    }),
  );
  return hits.flat();
}

/** Yields the quick results at once, and then all of them with the prose merged in. */
export async function* find(query: string, kind?: ResultKind): AsyncGenerator<[Result[], boolean]> {
  const results = await (await loadIndex())(query, { kind, limit });
  const withProse = async (most: number): Promise<Result[]> =>
    mergeResults(results, await findProse(query, most, kind).catch(() => []), limit);
  // With nothing else to show, the first hit does not wait for the others' pages.
  yield [results.length > 0 ? results : await withProse(1), false];
  yield [await withProse(proseLimit), true];
}
