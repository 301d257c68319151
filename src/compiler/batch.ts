export interface BatchOptions<Item, Result> {
  size: number;
  /** Starts a batch when there is room for it. Items that come meanwhile join the batch. */
  inTurn<T>(work: () => Promise<T>): Promise<T>;
  /** A result for each item. Undefined when they cannot be done together, which halves the batch. */
  together(items: Item[]): Promise<Result[] | undefined>;
  alone(item: Item): Promise<Result>;
}

/** The compiler's tools cost more to start than to run, so items that wait together share a process. */
export function batched<Item, Result>({
  size,
  inTurn,
  together,
  alone,
}: BatchOptions<Item, Result>): (item: Item) => Promise<Result> {
  async function resultsOf(items: Item[]): Promise<Result[]> {
    if (items.length === 1) return Promise.all(items.map(alone));
    const results = await together(items);
    if (results) return results;
    const half = items.length >> 1;
    return [...(await resultsOf(items.slice(0, half))), ...(await resultsOf(items.slice(half)))];
  }

  let gathering: { items: Item[]; results: Promise<Result[]> } | undefined;
  return async (item) => {
    if (!gathering || gathering.items.length === size) {
      const items: Item[] = [];
      const results = inTurn(() => {
        if (gathering?.items === items) gathering = undefined;
        return resultsOf(items);
      });
      gathering = { items, results };
    }
    const { items, results } = gathering;
    const index = items.push(item) - 1;
    return (await results)[index] as Result;
  };
}
