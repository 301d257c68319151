type Child = Node | string | false | undefined;
type Attributes = Record<string, string | boolean | undefined>;

/** Makes an element. Strings become text nodes, so nothing given here is read as markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined && value !== false)
      made.setAttribute(name, value === true ? "" : value);
  }
  made.append(...children.filter((child) => child !== undefined && child !== false));
  return made;
}

export function button(label: string, onClick: () => void, className = "button"): HTMLElement {
  const made = element("button", { type: "button", class: className }, label);
  made.addEventListener("click", onClick);
  return made;
}

/** An element that the page's own markup is known to have. */
export function required<Found extends Element = HTMLElement>(
  root: ParentNode,
  selector: string,
): Found {
  const found = root.querySelector<Found>(selector);
  if (!found) throw new Error(`Expected an element that matches ${selector}.`);
  return found;
}

export function saveFile(name: string, contents: Blob): void {
  element("a", { href: URL.createObjectURL(contents), download: name }).click();
}

/** A route of the site, under its base path. */
export const siteUrl = (route: string): string =>
  import.meta.env.BASE_URL.replace(/\/$/, "") + route;
