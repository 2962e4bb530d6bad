// Every view and dialog of the page, for the tests that hold of them all.

import { deflateSync } from "node:zlib";
import { NULLABLE, link } from "./site.js";

const deck = (keys) => link(NULLABLE, { step: 8, ...keys });
const dialog = (button, ready) => [deck(), ready, (app) => app.button(button).click()];
const byKey = (key, ready) => [deck({ view: "present" }), ready, (app) => app.idle().then(() => app.press(key))];

const ASSIGNMENT = `chalkform-assignment 1\ntitle Week 3\nfeedback on\nfixed ${link(NULLABLE)}\ngenerated gnf easy 1`;
const homework = (page) => `#homework=${page}&a=${deflateSync(ASSIGNMENT).toString("base64url")}`;
const answer = (name, text) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });

/** For each name: the link, what is there once it is ready, and what to do first. */
const VIEWS = {
  steps: [deck(), ".diagram"],
  substitution: [link("S -> AA | e\nA -> SS | D", { to: "gnf", useless: "keep", step: 1, x: 1 }), ".diagnostics"],
  lit: [link("S -> AA | 0\nA -> SS | 1", { to: "gnf", step: 4 }), ".lit"],
  stale: [deck(), ".stale-mark", (app) => app.idle().then(() => app.type("S aS"))],
  practise: [deck({ view: "practise" }), ".verdict", (app) => app.button("Check").click()],
  check: [deck({ view: "check", answer: "S -> aS | AB\nA -> a\nB -> b" }), ".derivation"],
  working: [
    deck({
      view: "check",
      answer: "Step 1\nS -> ABA | AB | BA | A | B\nA -> aA | a\nB -> bB\n\nStep 2\nA -> XA | a\nX -> a",
    }),
    ".faulty",
  ],
  word: [deck({ view: "word", word: "aabba" }), ".split", (app) => app.button("Fill the table").click()],
  learn: ["#view=learn", ".card"],
  lesson: ["#view=learn", ".slide", (app) => app.page.locator(".lesson-card").first().click()],
  present: [deck({ view: "present" }), ".slide"],
  embed: [deck({ view: "embed" }), ".slide"],
  print: [link("S -> aS | b", { view: "print" }), ".slide"],
  export: dialog("Export", "#snippet"),
  compare: dialog("Compare methods", ".comparison td + td"),
  course: [
    deck(),
    ".found",
    async (app) => {
      await app.button("Match my course").click();
      await app.page.getByLabel("Given in the notes").fill("S -> aSb | ab");
      await app.page.getByLabel("Its solution").fill("S -> AX | AB\nX -> SB\nA -> a\nB -> b");
      for (const summary of await app.page.locator("dialog summary").all()) await summary.click();
    },
  ],
  recent: dialog("Recent", "dialog .card"),
  keys: byKey("?", "kbd"),
  overview: byKey("o", ".thumbnail"),
  follow: byKey("w", "dialog .chip"),
  followed: [deck({ follow: "aab" }), ".followed-tree"],
  set: [
    homework("set"),
    ".sheet .posed",
    async (app) => {
      await app.page.getByText("On paper").click();
      await app.page.locator("#ids").fill("s1");
    },
  ],
  do: [
    homework("do"),
    ".verdict",
    async (app) => {
      await app.page.getByLabel("Your id").fill("s1");
      await app.page.getByLabel("Your working").first().fill("S -> AB\nA -> a\nB -> b");
    },
  ],
  mark: [
    homework("mark"),
    ".opened",
    async (app) => {
      await app.page
        .getByLabel("Choose files")
        .setInputFiles([answer("a.txt", "S -> aS | b"), answer("b.pdf", "%PDF-")]);
      await app.page.locator(".gradebook th button").first().click();
    },
  ],
  qr: byKey("q", ".qr"),
};

export async function eachView(app, look) {
  await app.page.emulateMedia({ reducedMotion: "reduce" });
  await app.show();
  for (const [name, [fragment, ready, act]] of Object.entries(VIEWS)) {
    // The key makes each link a new one, which closes any dialog.
    await app.open(`${fragment}&n=${Object.keys(VIEWS).indexOf(name)}&part=1`);
    await act?.(app);
    await app.page.locator(ready).first().waitFor();
    await app.idle();
    await look(name);
  }
}
