import type { ChildProcess } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { findFences } from "../../src/verify/fences.ts";
import { expect, freePort, panel, play, test } from "../support/browser.ts";
import { cli, start, startServer } from "../support/command.ts";
import { nginxPath } from "../support/system-programs.ts";
import { tempDir } from "../support/temp-dir.ts";

test.describe.configure({ mode: "serial" });

let url: string;
let nginx: ChildProcess | undefined;
let ports: number[];
let services = [];
const startService = (port: number) =>
  startServer([...cli, "--host", "127.0.0.1", "--port", `${port}`]);

/** nginx tells readers apart by address, and on loopback `X-Reader` stands in for one. */
const compile = (reader: string) =>
  fetch(`${url}compile`, {
    method: "POST",
    headers: { "X-Reader": reader },
    body: '{"source": "Console.log(1)"}',
  });

test.beforeAll(async () => {
  const program = nginxPath();
  if (!program) console.log("nginx is not installed, so its tests are skipped.");
  test.skip(!program, "nginx is not installed.");
  ports = [await freePort(), await freePort()];
  services = await Promise.all(ports.map(startService));
  const address = `127.0.0.1:${await freePort()}`;
  const { code } = findFences(readFileSync("docs/deploying.md", "utf8"), "md").find(
    ({ lang }) => lang === "nginx",
  );
  const dir = tempDir();
  const site = code
    .replaceAll("/srv/handbook/dist", path.resolve("dist"))
    .replace("listen 80;", `listen ${address};`)
    .replace(":4331", `:${ports[0]}`)
    .replace(":4332", `:${ports[1]}`);
  const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map(
    (name) => `${name}_temp_path ${dir}/${name};`,
  );
  const user = process.getuid() === 0 ? "user root;" : "";
  writeFileSync(
    `${dir}/nginx.conf`,
    `${user} daemon off; pid ${dir}/pid; events {}
    http { include /etc/nginx/mime.types; access_log off; ${temporary.join(" ")}
    set_real_ip_from 127.0.0.1; real_ip_header X-Reader; ${site} }`,
  );
  nginx = start([program, "-e", `${dir}/error.log`, "-c", `${dir}/nginx.conf`]);
  url = `http://${address}/`;
  await expect
    .poll(() =>
      fetch(url).then(
        ({ status }) => status,
        () => 0,
      ),
    )
    .toBe(200);
});

test.afterAll(async () => {
  nginx?.kill();
  await Promise.all(services.map((service) => service.stop()));
});

test("nginx serves the files, and a program runs through it", async ({ page }) => {
  const reply = await page.goto(`${url}manual/dicts`);
  expect(await reply.allHeaders()).toMatchObject({
    "content-encoding": "gzip",
    "content-security-policy": expect.stringContaining("sha256-"),
  });
  expect((await page.goto(`${url}gone/`)).status()).toBe(404);
  await page.goto(`${url}search/?q=somebody writes about classes`);
  await expect(page.locator("[data-search-results]")).toContainText("Dicts");
  await play(page, "Console.log(6 * 7)", url);
  await expect(panel(page, "console")).toHaveText("42");
});

for (const signal of ["SIGTERM", "SIGKILL"]) {
  test(`readers lose no request when one process gets ${signal} under load`, async () => {
    const answers = [];
    let stopped: Promise<unknown>;
    const read = async (_, reader: number) => {
      for (let turn = 0; turn < 20; turn++) {
        const reply = await compile(`127.0.1.${reader + 1}`);
        answers.push(reply.status === 200 && (await reply.json()).js);
        if (answers.length === 40) stopped = services[0].stop(signal);
      }
    };
    await Promise.all(Array.from({ length: 8 }, read));
    await stopped;
    services[0] = await startService(ports[0]);
    expect(answers).toEqual(Array(160).fill("console.log(1);\n"));
  });
}

test("one reader's flood is refused, and another reader is still served", async () => {
  const replies = await Promise.all(Array.from({ length: 120 }, () => compile("127.0.2.1")));
  const refused = replies.find(({ status }) => status === 429);
  expect(await refused?.json()).toEqual({ error: expect.stringContaining("Try again") });
  expect((await compile("127.0.2.2")).status).toBe(200);
});
