// The build runs examples and proves exercises in en-US. In another locale, such as the C locale
// that WebKit takes from its system, a right answer would sort or format in another way.
const locale = "en-US";

/** With the locale in place, where the caller gave none. */
const withLocale = (args: unknown[], position: number): unknown[] =>
  Object.assign([...args], { [position]: args[position] ?? locale });

function pin(owner: object, name: string, position = 0): void {
  const original = Reflect.get(owner, name);
  if (typeof original !== "function") return;
  const pinned = new Proxy(original, {
    apply: (target, self, args) => Reflect.apply(target, self, withLocale(args, position)),
    construct: (target, args, made) => Reflect.construct(target, withLocale(args, position), made),
  });
  Reflect.set(owner, name, pinned);
}

/** Makes en-US the default of all that takes a locale. */
export function pinLocale(): void {
  pin(String.prototype, "localeCompare", 1);
  for (const { prototype } of [String, Number, BigInt, Date]) {
    for (const name of Object.getOwnPropertyNames(prototype)) {
      if (name.startsWith("toLocale")) pin(prototype, name);
    }
  }
  for (const name of Object.getOwnPropertyNames(Intl)) {
    if (Reflect.get(Intl, name).supportedLocalesOf) pin(Intl, name);
  }
}
