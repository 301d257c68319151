export const pageBytes = 4096;

export const alignUp = (value: number, unit: number): number => Math.ceil(value / unit) * unit;

interface Gap {
  from: number;
  to: number;
}

/** Which addresses `mmap` has handed out. It knows nothing of their contents. */
export class Heap {
  /** In order, and never touching. The last has no end. */
  #gaps: Gap[];

  constructor(start: number) {
    this.#gaps = [{ from: start, to: Number.POSITIVE_INFINITY }];
  }

  copy(): Heap {
    const copy = new Heap(0);
    copy.#gaps = this.#gaps.map((gap) => ({ ...gap }));
    return copy;
  }

  /** The first address above all that is in use. */
  get end(): number {
    return this.#gaps.at(-1)?.from ?? 0;
  }

  /** The lowest place with room. */
  take(size: number): number {
    const index = this.#gaps.findIndex(({ from, to }) => to - from >= size);
    const gap = this.#gaps[index] as Gap;
    gap.from += size;
    if (gap.from === gap.to) this.#gaps.splice(index, 1);
    return gap.from - size;
  }

  release(from: number, size: number): void {
    const first = this.#gaps.findIndex(({ to }) => to >= from);
    const touched = this.#gaps.slice(first).filter((gap) => gap.from <= from + size);
    this.#gaps.splice(first, touched.length, {
      from: Math.min(from, touched[0]?.from ?? from),
      to: Math.max(from + size, touched.at(-1)?.to ?? 0),
    });
  }
}
