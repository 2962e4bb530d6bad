// Walks every slide of every example and lesson, and measures it at three sizes.

import { EXPRESSIONS, NULLABLE, expect, link, test } from "./site.js";

const SHARES = 4;
const SIZES = [
  { width: 1024, height: 768 },
  { width: 1280, height: 720 },
  { width: 1920, height: 1080 },
];

/** Runs in the page: presses → to the end of the deck, and lists what does not fit. */
async function walk() {
  const frame = () => new Promise(requestAnimationFrame);
  const slide = document.querySelector("[data-testid=slide]");
  const box = (element) => element.getBoundingClientRect();
  const inside = (a, b) =>
    a.left >= b.left - 1.5 && a.right <= b.right + 1.5 && a.top >= b.top - 1.5 && a.bottom <= b.bottom + 1.5;
  const meet = (a, b) =>
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1.5 &&
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1.5;
  const all = (selector) => [...slide.querySelectorAll(selector)];
  const faults = [];
  for (let seen = 1; ; seen++) {
    do await frame();
    while (document.querySelector(".busy:not([hidden]), .unset") || document.fonts.status !== "loaded");
    await frame();
    const { step, steps, part, parts } = slide.dataset;
    const fault = (what) => faults.push(`slide ${step}.${part}: ${what}`);
    const root = document.documentElement;
    if (root.scrollWidth > innerWidth || root.scrollHeight > innerHeight) fault("the page scrolls");
    if (!inside(box(slide), new DOMRect(0, 0, innerWidth, innerHeight))) fault("the slide leaves the screen");
    for (const region of all("[data-fit], .phase, .slide-heading")) {
      const name = region.className || region.tagName;
      if (region.scrollHeight > region.clientHeight + 2 || region.scrollWidth > region.clientWidth + 2)
        fault(`${name} is clipped`);
      if (Number(region.style.getPropertyValue("--fit") || 1) < 0.9) fault(`${name} had to shrink`);
    }
    const boxes = all(
      ".slide-heading, h2, .why, .head, .arrow, .alternative, .folded:not(:empty), .working > *, .slide-foot > *",
    ).map(box);
    if (!boxes.every((one) => inside(one, box(slide)))) fault("something leaves the slide");
    if (boxes.some((one, at) => boxes.slice(0, at).some((other) => meet(one, other)))) fault("things overlap");
    const size = Math.min(...all(".grammar .katex").map((atom) => parseFloat(getComputedStyle(atom).fontSize)));
    if (size < 0.04 * innerHeight) fault(`productions of ${size}px`);
    if (box(slide).width < innerWidth - 1 || box(slide).height < innerHeight - 1) fault("the screen is not filled");
    for (const bodies of all(".bodies")) {
      const [last, before] = [...bodies.querySelectorAll(".alternative")].reverse().map(box);
      const isAlone = bodies.querySelectorAll(".alternative").length > 2 && last.top > before.top + 2;
      if (isAlone && last.width < 2 * size && before.width < 5 * size) fault("a short alternative is stranded");
    }
    const labels = all(".followed:not([hidden]) .followed-tree > span").map(box);
    if (labels.some((one, at) => labels.slice(0, at).some((other) => meet(one, other)))) fault("nodes overlap");
    if (!labels.every((one) => inside(one, box(all(".followed")[0])))) fault("the tree leaves its box");
    if (step === steps && part === parts) return { faults, seen };
    dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight" }));
  }
}

/** Decks that are not in the gallery, and other ways to show one. */
const OTHERS = [
  link(EXPRESSIONS, { to: "gnf" }),
  link(EXPRESSIONS, { to: "gnf", method: "compact", pace: "phase" }),
  link(EXPRESSIONS, { to: "gnf", method: "textbook", ask: 1 }),
  link(EXPRESSIONS, { to: "gnf", follow: "a+a*a" }),
  link(NULLABLE, { follow: "abba", ask: 1 }),
];

for (const viewport of SIZES) {
  test(`the expression grammar fits at ${viewport.width}×${viewport.height}, however it is shown`, async ({
    app,
    page,
  }) => {
    test.slow();
    await page.setViewportSize(viewport);
    await page.emulateMedia({ reducedMotion: "reduce" });
    for (const [at, fragment] of OTHERS.entries()) {
      await app.show(`${fragment}&view=present`);
      expect.soft((await page.evaluate(walk)).faults, `deck ${at}`).toEqual([]);
    }
  });

  for (let share = 0; share < SHARES; share++) {
    test(`examples and lessons fit at ${viewport.width}×${viewport.height}, share ${share + 1}`, async ({
      app,
      page,
    }) => {
      test.slow();
      await page.setViewportSize(viewport);
      await page.emulateMedia({ reducedMotion: "reduce" });
      await app.show();
      await app.open("#view=learn");
      const cards = page.locator(".card");
      await expect(cards.nth(30)).toBeVisible();
      const count = await cards.count();
      for (let at = share; at < count; at += SHARES) {
        const name = await cards.nth(at).locator("strong").textContent();
        await cards.nth(at).click();
        await app.idle();
        await app.open(`${new URL(page.url()).hash}&view=present`);
        await page.locator(".presenting .slide").waitFor();
        const { faults, seen } = await page.evaluate(walk);
        expect.soft(faults, name).toEqual([]);
        expect(seen, name).toBeGreaterThanOrEqual(await app.count());
        await app.open("#view=learn");
      }
    });
  }
}
