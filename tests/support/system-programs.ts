import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import path from "node:path";
import { chromium } from "playwright";

export function onPath(...names: string[]): string | undefined {
  const dirs = [...(process.env.PATH ?? "").split(path.delimiter), "/usr/sbin"];
  return names.flatMap((name) => dirs.map((dir) => path.join(dir, name))).find(existsSync);
}

/** Installs a Debian package where this user may, and gives the program's path. */
function fromDebian(name: string, program: string): string | undefined {
  if (process.getuid?.() !== 0 || !onPath("apt-get")) return undefined;
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  execFileSync("apt-get", ["update", "-qq"], { stdio: "inherit", env });
  execFileSync("apt-get", ["install", "-y", "-qq", name], { stdio: "inherit", env });
  return onPath(program);
}

function fromPlaywright(): string {
  const cli = "node_modules/playwright/cli.js";
  execFileSync(process.execPath, [cli, "install", "chromium"], { stdio: "inherit" });
  return chromium.executablePath();
}

/** With no window or tabs of its own to set up, the headless shell starts a test sooner. */
const headlessShell = "chromium-headless-shell";
const wholeBrowsers = ["chromium", "chromium-browser", "google-chrome"];

export function chromiumPath(preferred = [headlessShell, ...wholeBrowsers]): string {
  const named = process.env.CHROMIUM_PATH;
  if (named && !existsSync(named))
    throw new Error(`CHROMIUM_PATH names ${named}, which is not there.`);
  return (
    named ||
    onPath(...preferred) ||
    [chromium.executablePath()].find(existsSync) ||
    fromDebian(headlessShell, headlessShell) ||
    fromPlaywright()
  );
}

/** Chromium starts two more renderers for each window's address bar: a third of a short test. */
const addressBar = ["WebUIOmniboxPopup", "WebUIOmniboxAimPopup"];
/** Chromium reads only the last `--disable-features`, so Playwright's own are named again. */
const playwrights = [
  "AvoidUnnecessaryBeforeUnloadCheckSync",
  "DestroyProfileOnBrowserClose",
  "HttpsUpgrades",
  "HttpsFirstBalancedModeAutoEnable",
  "LensOverlay",
  "MediaRouter",
  "PaintHolding",
  "SuppressFullscreenFromUnfocusedView",
  "ThirdPartyStoragePartitioning",
  "AvoidCorsURLLoaderRestartOnRedirect",
  "TcpPortRandomizationWin",
  "OptimizationHints",
  "NetworkTimeServiceQuerying",
  "AimEnabled",
  "PreconnectToSearch",
];

/** A benchmark asks for the browser that readers have, where that is installed. */
export const chromiumOptions = ({ asReaders = false } = {}) => ({
  executablePath: chromiumPath(asReaders ? [...wholeBrowsers, headlessShell] : undefined),
  args: [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-quic",
    `--disable-features=${[...addressBar, ...playwrights]}`,
  ],
});

export const nginxPath = (): string | undefined => onPath("nginx");
