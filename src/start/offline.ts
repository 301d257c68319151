/** No usage reports and no check for a newer Astro: the handbook contacts no other host. */
export function keepAstroOffline(): void {
  process.env.ASTRO_TELEMETRY_DISABLED = "1";
  process.env.ASTRO_DISABLE_UPDATE_CHECK = "true";
}
