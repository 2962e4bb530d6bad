// The site as it is shipped: its size, offline use, updates, and browsers that lack something.

import { cp, mkdir, readFile, readdir, rename, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { convert } from "fontverter";
import { serve } from "../scripts/lib/server.ts";
import { App, CYCLE, expect, link, test } from "./site.js";

/** In bytes, gzipped, with room for another toolchain. docs/performance.md has the times that they lead to. */
const BUDGETS = { slide: 410_000, controls: 960_000 };

/** Neither the slide nor the controls wait for the tools, which the offer of a shorter GNF fetches after them. */
const downloaded = (site) =>
  site.log.filter(({ path }) => !path.includes("/tools.")).reduce((sum, { bytes }) => sum + bytes, 0);

const isKept = (page) => page.waitForFunction(() => navigator.serviceWorker.controller);

test.describe("the first visit", () => {
  // It would fetch the whole release, which is not what the page waits for.
  test.use({ serviceWorkers: "block" });

  /** Opens a link with the page's module held back, and returns what lets it through. */
  async function openSlowly(app, fragment) {
    const asked = new Promise((resolve) => app.page.route("**/app.wasm", resolve));
    await app.page.goto(app.url + fragment);
    const route = await asked;
    await app.slide.locator(".katex").first().waitFor();
    await app.page.evaluate(() => document.fonts.ready);
    return () => route.continue();
  }

  test("sets the slide before the page's module, with no typesetter, within the budgets", async ({
    app,
    page,
    site,
  }) => {
    site.log.length = 0;
    const letThrough = await openSlowly(app, link(CYCLE, { to: "gnf", step: 4 }));
    await app.expectStep(4);
    expect(downloaded(site)).toBeLessThanOrEqual(BUDGETS.slide);
    await letThrough();
    await page.locator("#frame").waitFor({ state: "detached" });
    await app.idle();
    expect(downloaded(site)).toBeLessThanOrEqual(BUDGETS.controls);
    expect(site.log.map(({ path }) => path).join()).not.toContain("typesetter");
  });

  for (const [view, viewport] of [["steps"], ["present"], ["embed"], ["steps", { width: 375, height: 667 }]]) {
    test(`keeps early keys, and the slide in its place: ${viewport ? "phone" : view}`, async ({ app, page }) => {
      if (viewport) await page.setViewportSize(viewport);
      const letThrough = await openSlowly(app, link(CYCLE, { view, to: "gnf", step: 2 }));
      const before = await app.slide.locator(".slide-heading").boundingBox();
      for (const key of ["ArrowRight", "PageDown", "ArrowRight", "ArrowLeft"]) await app.press(key);
      await letThrough();
      await page.locator("#frame").waitFor({ state: "detached" });
      await app.expectStep(4);
      const after = await app.slide.locator(".slide-heading").boundingBox();
      for (const side of ["x", "y", "width"]) expect(Math.abs(after[side] - before[side])).toBeLessThan(1.5);
    });
  }

  test("an unusual name is plain text until the typesetter has arrived", async ({ app, page }) => {
    const asked = new Promise((resolve) => page.route("**/typesetter.wasm", resolve));
    await app.open(link("Сумма -> Сумма + x | x"));
    await expect(app.slide.locator(".head .unset")).toHaveText("Сумма");
    await (await asked).continue();
    await expect(app.slide.locator(".head .katex")).toHaveText("Сумма");
  });
});

test("after one visit everything works with the server gone", async ({ page, errors }) => {
  const site = await serve("dist");
  const app = new App(page, site.url);
  await app.show();
  await isKept(page);
  site.server.closeAllConnections();
  site.server.close();
  await (await page.context().newCDPSession(page)).send("Network.clearBrowserCache");

  await page.goto("about:blank");
  await app.show(link(CYCLE, { to: "gnf", step: 5 }));
  await expect(app.title).toContainText("left recursion");
  await app.open(link(CYCLE, { view: "word", word: "11" }));
  await expect(page.locator(".verdict.fine")).toBeVisible();
  expect(errors).toEqual([]);
});

test("a new release is picked up whole, while an open tab keeps the old one", async ({ page, errors }, info) => {
  const site = await serve("dist");
  const app = new App(page, site.url);
  await app.show();
  await isKept(page);

  const [next, old] = [info.outputPath("next"), (await readdir("dist")).find((name) => name.startsWith("release-"))];
  await cp("dist", next, { recursive: true });
  await rename(join(next, old), join(next, "release-next"));
  const index = join(next, "index.html");
  await writeFile(index, (await readFile(index, "utf8")).replaceAll(old, "release-next"));
  site.folder = next;
  await (await page.context().newCDPSession(page)).send("Network.clearBrowserCache");

  const asked = [];
  page.on("request", (request) => asked.push(...(request.url().match(/release-\w+/) ?? [])));
  await page.reload();
  await expect(app.notice).toContainText("A new version");
  await app.button("Learn").click();
  await expect(page.locator(".card").first()).toBeVisible();
  expect(new Set(asked.splice(0))).toEqual(new Set([old]));

  await Promise.all([page.waitForEvent("load"), app.button("Reload").click()]);
  await expect(page.locator(".card").first()).toBeVisible();
  expect(new Set(asked)).toEqual(new Set(["release-next"]));
  expect(errors).toEqual([]);
  site.server.closeAllConnections();
  site.server.close();
});

for (const [name, page] of [["removed"], ["replaced", "<p>Another site</p>"]]) {
  test(`a site that is ${name} is not served for ever`, async ({ context }, info) => {
    const site = await serve("dist");
    const app = new App(await context.newPage(), site.url);
    await app.show();
    await isKept(app.page);
    site.folder = info.outputPath("other");
    await mkdir(site.folder, { recursive: true });
    if (page) await writeFile(join(site.folder, "index.html"), page);

    await app.page.reload();
    await expect(app.notice).toContainText("no longer at this address");
    const [response] = await Promise.all([app.page.waitForResponse(site.url), app.button("Reload").click()]);
    expect([response.status(), response.fromServiceWorker()]).toEqual([page ? 200 : 404, false]);
    site.server.closeAllConnections();
    site.server.close();
  });
}

test("a cache that was cleared is filled again", async ({ app, page }) => {
  const stored = () => page.evaluate(async () => (await (await caches.open((await caches.keys())[0])).keys()).length);
  await app.show();
  await isKept(page);
  const whole = await stored();
  await page.evaluate(async () => Promise.all((await caches.keys()).map((name) => caches.delete(name))));
  await page.reload();
  await expect.poll(() => page.evaluate(async () => (await caches.keys()).length)).toBe(1);
  await expect.poll(stored).toBe(whole);
});

test("the notices name the crates and the fonts", async () => {
  const notices = await readFile("dist/LICENSES.txt", "utf8");
  for (const name of [
    /^leptos \d/m,
    /^katex-rs \d/m,
    /^miniz_oxide \d/m,
    /Reserved Font Name KaTeX_Main/,
    /Inter Project/,
  ]) {
    expect(notices).toMatch(name);
  }
  expect(notices).not.toMatch(/^(clap|insta|leptos_macro) \d/m);
});

test("a subset of a KaTeX font has a name of its own, and its licence", async () => {
  for (const face of ["Main-Regular", "Math-Italic"]) {
    const font = await convert(await readFile(`vendor/fonts/Chalk_${face}.woff2`), "sfnt");
    const text = font.toString("latin1").replaceAll("\0", "");
    expect(text).toContain(`Chalk_${face}`);
    expect(text).toContain("SIL Open Font License");
    expect(text.replaceAll("Reserved Font Name KaTeX", "")).not.toContain("KaTeX");
  }
});

test("without WebAssembly the page says what it needs", async ({ app, page }) => {
  await page.addInitScript(() => delete globalThis.WebAssembly);
  await page.goto(app.url);
  await expect(page.getByRole("status")).toContainText("needs WebAssembly");
});

test("the content security policy bars inline scripts", async ({ app, page }) => {
  await app.show();
  await page.evaluate(() =>
    document.body.append(Object.assign(document.createElement("script"), { text: "window.ran = true" })),
  );
  expect(await page.evaluate(() => window.ran)).toBeUndefined();
  await expect.poll(() => app.errors.join()).toContain("Content Security Policy");
  app.errors.length = 0;
});
