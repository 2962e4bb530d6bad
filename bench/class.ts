// Marking a class of 200 in Chromium. Each working has a stage for each phase, and every other one has a slip.

import { chromium } from "@playwright/test";
import { strToU8, zipSync } from "fflate";
import { execFileSync } from "node:child_process";
import { deflateSync } from "node:zlib";
import { chromiumOptions } from "../scripts/lib/browser.ts";
import { serve } from "../scripts/lib/server.ts";
import { report } from "./grammars.ts";

interface Rule {
  head: string;
  body: { variable?: string; terminal?: string }[];
}
interface Trace {
  input: { rules: Rule[] };
  steps: { phase: string; removed: Rule[]; added: Rule[] }[];
}

const STUDENTS = 200;
const EXPRESSIONS = "E -> E+T | T\nT -> T*F | F\nF -> (E) | a";

function chalkform(options: string[], input = ""): string {
  return execFileSync("target/release/chalkform", options, { input, encoding: "utf8", stdio: "pipe" });
}

/** The grammar after each phase that changes it, as pairs of a head and a body. */
function stages(grammar: string, target: string): string[][][] {
  const trace = JSON.parse(chalkform(["convert", "-", "--to", target, "--format", "json"], grammar)) as Trace;
  const spell = ({ head, body }: Rule): string[] => [
    head,
    body.map((it) => it.variable ?? it.terminal).join(" ") || "ε",
  ];
  let rules = trace.input.rules.map(spell);
  const byPhase = new Map<string, string[][]>();
  for (const { phase, removed, added } of trace.steps.filter((step) => step.removed.length + step.added.length > 0)) {
    const gone = new Set(removed.map((rule) => spell(rule).join()));
    rules = [...rules.filter((rule) => !gone.has(rule.join())), ...added.map(spell)];
    byPhase.set(phase, rules);
  }
  return [...byPhase.values()];
}

function written(rules: string[][], start: string): string {
  const heads = [...new Set([start, ...rules.map(([head]) => head)])];
  const bodies = (head?: string): string => rules.flatMap((rule) => (rule[0] === head ? [rule[1]] : [])).join(" | ");
  return heads
    .filter(bodies)
    .map((head) => `${head} -> ${bodies(head)}`)
    .join("\n");
}

/** A student who loses a production at the end of one phase, and goes on rightly from there. */
function working(grammar: string, target: string, student: number): string {
  const [start, right] = [grammar.charAt(0), stages(grammar, target)];
  const at = student % 2 === 0 ? right.length : (student >> 1) % right.length;
  const slipped = right[at]?.filter((_, index, all) => index !== (student * 7) % all.length);
  const rest = slipped ? [slipped, ...stages(written(slipped, start), target)] : [];
  return [...right.slice(0, at), ...rest]
    .map((rules, index) => `Step ${index + 1}\n${written(rules, start)}`)
    .join("\n\n");
}

const site = await serve("dist");
const browser = await chromium.launch(chromiumOptions());
const CLASSES: [name: string, target: string, level?: string][] = [
  ["the expression grammar to CNF", "cnf"],
  ["a medium grammar each to CNF", "cnf", "medium"],
  ["a hard grammar each to CNF", "cnf", "hard"],
  ["a medium grammar each to GNF", "gnf", "medium"],
];
for (const [name, target, level] of CLASSES) {
  const task = level ? `generated ${target} ${level} 1` : `fixed #g=${encodeURIComponent(EXPRESSIONS)}&to=${target}`;
  const packed = deflateSync(`chalkform-assignment 1\ntitle Benchmark\n${task}`).toString("base64url");
  const file = (student: number): [string, Uint8Array] => {
    const options = ["exercise", "--to", target, "--level", level ?? "", "--seed", "1", "--student", `s${student}`];
    const work = working(level ? chalkform(options) : EXPRESSIONS, target, student);
    const head = `chalkform-hand-in 1\nStudent: s${student}\nAssignment: #homework=do&a=${packed}`;
    return [`s${student}.txt`, strToU8(`${head}\n\n== Task 1 ==\n\n${work}\n`)];
  };
  const buffer = Buffer.from(
    zipSync(Object.fromEntries(Array.from({ length: STUDENTS }, (_, student) => file(student)))),
  );

  const page = await (await browser.newContext({ viewport: { width: 1280, height: 720 } })).newPage();
  await page.goto(`${site.url}#homework=mark&a=${packed}`);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await page.evaluate(`window.longest = 0;
    new PerformanceObserver((list) => list.getEntries().forEach((task) => (longest = Math.max(longest, task.duration))))
      .observe({ type: "longtask" })`);
  const start = performance.now();
  await page.getByLabel("Choose files").setInputFiles({ name: "class.zip", mimeType: "application/zip", buffer });
  const summary = await page.getByTestId("summary").textContent({ timeout: 600_000 });
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  await page.waitForTimeout(500);
  report(
    `Marking ${name}`,
    `${seconds} s; the page held for ${await page.evaluate<number>("longest")} ms at most. ${summary}`,
  );
  await page.context().close();
}
await browser.close();
site.server.close();
