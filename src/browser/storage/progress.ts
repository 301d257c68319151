import { type Entries, type Entry, readEntry, readFile, writeEntry, writeFile } from "./format.ts";

// Each exercise has a key of its own, so two tabs never write over each other's work.
const entryPrefix = "rescript-handbook:entry:";
const damagedPrefix = "rescript-handbook:damaged:";
const undoKey = "rescript-handbook:undo";

export const playgroundId = "playground";
export const playgroundSettingsId = "playground-settings";
export const idOfKey = (key: string | null): string | undefined =>
  key?.startsWith(entryPrefix) ? key.slice(entryPrefix.length) : undefined;

const notices = {
  blocked:
    "This browser does not let the site store anything, so your work lasts only while this page is open.",
  full: "This browser's storage is full or blocked, so your latest work is not saved. What was saved before is safe.",
  damaged:
    "Some saved work could not be read. It has been kept as it was, and is included when you export your progress.",
};

const blank: Entry = { draft: null, solved: false, updatedAt: 0 };

/** Drafts and progress. No method throws for a fault of the storage; `notify` hears of it. */
export class Progress {
  /** What could not be written, so that the page at least stays true to itself. */
  readonly #unsaved = new Map<string, Entry>();
  readonly #open: () => Storage;
  readonly #notify: (notice: string) => void;

  constructor(notify: (notice: string) => void, open: () => Storage = () => localStorage) {
    this.#notify = notify;
    this.#open = open;
  }

  #attempt<T>(notice: string, use: (storage: Storage) => T): T | undefined {
    try {
      return use(this.#open());
    } catch {
      this.#notify(notice);
      return undefined;
    }
  }

  #stored(prefix: string): [string, string][] {
    const read = (storage: Storage): [string, string][] =>
      Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? "")
        .filter((key) => key.startsWith(prefix))
        .map((key) => [key.slice(prefix.length), storage.getItem(key) ?? ""]);
    return this.#attempt(notices.blocked, read) ?? [];
  }

  get(id: string): Entry {
    const text = this.#attempt(notices.blocked, (storage) => storage.getItem(entryPrefix + id));
    const entry = text ? readEntry(text) : blank;
    if (!entry) this.#notify(notices.damaged);
    return this.#unsaved.get(id) ?? entry ?? blank;
  }

  all(): Entries {
    const ids = [...this.#stored(entryPrefix).map(([id]) => id), ...this.#unsaved.keys()];
    return Object.fromEntries(ids.map((id) => [id, this.get(id)]));
  }

  /** Whether it was saved. */
  update(id: string, change: Partial<Entry>): boolean {
    const entry = { ...this.get(id), updatedAt: Date.now(), ...change };
    this.#unsaved.set(id, entry);
    const saved = this.#attempt(notices.full, (storage) => {
      const old = storage.getItem(entryPrefix + id);
      if (old && !readEntry(old)) storage.setItem(`${damagedPrefix}${id}:${Date.now()}`, old);
      storage.setItem(entryPrefix + id, writeEntry(entry));
      return this.#unsaved.delete(id);
    });
    return saved === true;
  }

  export(): string {
    const unreadable = this.#stored(entryPrefix).filter(([, text]) => !readEntry(text));
    return writeFile(
      this.all(),
      Object.fromEntries([...unreadable, ...this.#stored(damagedPrefix)]),
    );
  }

  /** Changes nothing unless the way back could be saved first. */
  #replace(entries: Entries): boolean {
    const updatedAt = Date.now();
    const before = Object.keys(entries).map((id) => [id, { ...this.get(id), updatedAt }]);
    const saved = this.#attempt(notices.full, (storage) => {
      storage.setItem(undoKey, writeFile(Object.fromEntries(before)));
      return true;
    });
    const write = ([id, entry]: [string, Entry]): boolean =>
      this.update(id, { ...entry, updatedAt });
    return saved === true && Object.entries(entries).map(write).every(Boolean);
  }

  /** The file's drafts win, and what is solved on either side stays solved. Throws for a bad file. */
  import(text: string): boolean {
    const merged = Object.entries(readFile(text)).map(([id, entry]) => {
      const { draft, solved } = this.get(id);
      return [id, { ...entry, draft: entry.draft ?? draft, solved: entry.solved || solved }];
    });
    return this.#replace(Object.fromEntries(merged));
  }

  reset(): boolean {
    const started = Object.entries(this.all()).filter(
      ([id, { draft, solved }]) =>
        ![playgroundId, playgroundSettingsId].includes(id) && (solved || draft !== null),
    );
    // A second reset would otherwise replace the way back from the first.
    return !started.length || this.#replace(Object.fromEntries(started.map(([id]) => [id, blank])));
  }

  canUndo(): boolean {
    return this.#stored(undoKey).length > 0;
  }

  /** Takes back the last reset or import, and keeps whatever was done since. */
  undo(): boolean {
    const undone = this.#attempt(notices.damaged, (storage) => {
      const restored = Object.entries(readFile(storage.getItem(undoKey) ?? "")).map(([id, old]) => {
        const now = this.get(id);
        const since = { draft: now.draft ?? old.draft, solved: now.solved || old.solved };
        return this.update(id, now.updatedAt > old.updatedAt ? since : old);
      });
      if (restored.every(Boolean)) storage.removeItem(undoKey);
      return restored.every(Boolean);
    });
    return undone === true;
  }
}
