declare module "@rescript/runtime/lib/es6/Belt_SetString.js" {
  export function fromArray<Tree>(values: string[]): Tree | undefined;
}

declare module "virtual:browser-compiler" {
  const kits: Record<import("./compiler/core/host.ts").CoreTool, { url: string; bytes: number }>;
  export default kits;
}
