// Playwright drives only its own builds of Firefox and WebKit. These drive the system's.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { globSync } from "node:fs";
import { expect } from "@playwright/test";
import puppeteer from "puppeteer-core";
import { freePort } from "./browser.ts";
import { onPath } from "./system-programs.ts";
import { tempDir } from "./temp-dir.ts";

export interface Driver {
  goto(url: string): Promise<unknown>;
  evaluate(expression: string): Promise<unknown>;
  /** As a person does it, so that the page may use the clipboard. */
  click(selector: string): Promise<unknown>;
  close(): Promise<unknown>;
}

/** Keeps Firefox from calling home. */
const quiet = {
  "app.normandy.enabled": false,
  "app.update.enabled": false,
  "browser.region.network.url": "",
  "browser.region.update.enabled": false,
  "browser.safebrowsing.downloads.enabled": false,
  "browser.safebrowsing.malware.enabled": false,
  "browser.safebrowsing.phishing.enabled": false,
  "datareporting.healthreport.uploadEnabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
  "dom.push.connection.enabled": false,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "network.dns.disabled": true,
  "services.settings.server": "data:,#remote-settings-dummy/v1",
  "toolkit.telemetry.enabled": false,
};

/** In the C locale, as many containers are. */
const ownHome = () => ({ ...process.env, HOME: tempDir(), LANG: "C", LC_ALL: "C" });

export async function firefox(): Promise<Driver | undefined> {
  const executablePath = onPath("firefox-esr", "firefox");
  if (!executablePath) return undefined;
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath,
    extraPrefsFirefox: quiet,
    defaultViewport: { width: 1280, height: 900 },
    env: { ...ownHome(), MOZ_CRASHREPORTER_DISABLE: "1", MOZ_REMOTE_SETTINGS_DEVTOOLS: "1" },
  });
  const page = await browser.newPage();
  return {
    goto: (url) => page.goto(url),
    evaluate: (expression) => page.evaluate(expression),
    click: (selector) => page.click(selector),
    close: () => browser.close(),
  };
}

export async function webKit(): Promise<Driver | undefined> {
  const [binary] = globSync("/usr/lib/*/webkit2gtk-4.1/MiniBrowser");
  if (!binary || !onPath("WebKitWebDriver") || !onPath("Xvfb")) return undefined;
  const screen = spawn("Xvfb", "-nolisten tcp -displayfd 1 -screen 0 1280x1000x24".split(" "), {
    stdio: ["ignore", "pipe", "ignore"],
  });
  const DISPLAY = `:${String(await once(screen.stdout, "data")).trim()}`;
  const port = await freePort();
  const driver = spawn("WebKitWebDriver", ["--host=127.0.0.1", `--port=${port}`], {
    stdio: "ignore",
    env: {
      ...ownHome(),
      DISPLAY,
      WEBKIT_DISABLE_COMPOSITING_MODE: "1",
      NO_AT_BRIDGE: "1",
      GSETTINGS_BACKEND: "memory",
    },
  });
  const end = () => [driver, screen].map((child) => child.kill());
  process.once("exit", end);
  async function send(route: string, body?: object, method = body ? "POST" : "GET") {
    const reply = await fetch(`http://127.0.0.1:${port}${route}`, {
      method,
      body: JSON.stringify(body),
    });
    const { value } = await reply.json();
    if (!reply.ok) throw new Error(`${route}: ${value.error}: ${value.message}`);
    return value;
  }
  await expect(() => send("/status")).toPass();
  const alwaysMatch = { "webkitgtk:browserOptions": { binary, args: ["--automation"] } };
  const session = `/session/${(await send("/session", { capabilities: { alwaysMatch } })).sessionId}`;
  return {
    goto: (url) => send(`${session}/url`, { url }),
    evaluate: (script) => send(`${session}/execute/sync`, { script: `return ${script}`, args: [] }),
    async click(value) {
      const [id] = Object.values(
        await send(`${session}/element`, { using: "css selector", value }),
      );
      await send(`${session}/element/${id}/click`, {});
    },
    close: () => send(session, undefined, "DELETE").finally(end),
  };
}
