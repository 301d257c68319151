import { inspectValue } from "./errors.ts";

const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;

function cell(value: unknown): string {
  const isLarge = isObject(value) && !Array.isArray(value) && Object.keys(value).length > 2;
  return inspectValue(value, { depth: isLarge ? -1 : 0, maxArrayLength: 3, breakLength: Infinity });
}

function rowsOf(data: object): string[][] {
  const indexed = (head: string[], rows: unknown[][]): string[][] => [
    ["(iteration index)", ...head],
    ...rows.map((row, index) => [index, ...row].map(cell)),
  ];
  if (data instanceof Map) return indexed(["Key", "Values"], [...data]);
  if (data instanceof Set)
    return indexed(
      ["Values"],
      [...data].map((value) => [value]),
    );
  const entries = Object.entries(data);
  const items = entries.map(([, item]) => item);
  const keys = Object.keys(Object.assign({}, ...items.filter(isObject)));
  const hasValues = !items.every(isObject);
  const rows = entries.map(([index, item]) => [
    index,
    ...keys.map((key) => (isObject(item) && key in item ? cell(Reflect.get(item, key)) : "")),
    ...(hasValues ? [isObject(item) ? "" : cell(item)] : []),
  ]);
  return [["(index)", ...keys, ...(hasValues ? ["Values"] : [])], ...rows];
}

/** What Node's `console.table` draws. */
export function table(data: object): string {
  const [head = [], ...body] = rowsOf(data);
  const widths = head.map((_, at) =>
    Math.max(...[head, ...body].map((row) => row[at]?.length ?? 0)),
  );
  const line = (row: string[]): string =>
    `│ ${row.map((text, at) => text.padEnd(widths[at] ?? 0)).join(" │ ")} │`;
  const rule = ([left, middle, right]: string): string =>
    left + widths.map((width) => "─".repeat(width + 2)).join(middle) + right;
  return [rule("┌┬┐"), line(head), rule("├┼┤"), ...body.map(line), rule("└┴┘")].join("\n");
}
