/** How the playground compiles. */
export interface Settings {
  /** As `-w` takes them, on top of the compiler's own. Empty for no change. */
  warnings: string;
  warningsAreErrors: boolean;
  preserveJsx: boolean;
  experimental: string[];
}

export const defaultSettings: Settings = {
  warnings: "",
  warningsAreErrors: false,
  preserveJsx: false,
  experimental: [],
};

export function flagsOf(settings: Settings): string[] {
  return [
    settings.warnings ? ["-w", settings.warnings] : [],
    settings.warningsAreErrors ? ["-warn-error", "+a"] : [],
    settings.preserveJsx ? ["-bs-jsx-preserve"] : [],
    settings.experimental.flatMap((name) => ["-enable-experimental", name]),
  ].flat();
}

export const areDefault = (settings: Settings): boolean => flagsOf(settings).length === 0;

/** Undefined for what is not settings. One that is left out has its default. */
export function readSettings(value: unknown): Settings | undefined {
  if (typeof value !== "object" || value === null) return undefined;
  const { warnings, warningsAreErrors, preserveJsx, experimental } = {
    ...defaultSettings,
    ...value,
  };
  const isSound =
    typeof warnings === "string" &&
    typeof warningsAreErrors === "boolean" &&
    typeof preserveJsx === "boolean" &&
    Array.isArray(experimental) &&
    experimental.every((name) => typeof name === "string");
  return isSound ? { warnings, warningsAreErrors, preserveJsx, experimental } : undefined;
}
