import { progress } from "../storage/page-progress.ts";
import { playgroundSettingsId } from "../storage/progress.ts";
import { areDefault, defaultSettings, readSettings, type Settings } from "./settings.ts";

// They are kept as JSON in a draft of their own, and so are exported and imported with the rest.

export function savedSettings(): Settings {
  try {
    return (
      readSettings(JSON.parse(progress.get(playgroundSettingsId).draft ?? "")) ?? defaultSettings
    );
  } catch {
    return defaultSettings;
  }
}

export function saveSettings(settings: Settings): void {
  progress.update(playgroundSettingsId, {
    draft: areDefault(settings) ? null : JSON.stringify(settings),
  });
}
