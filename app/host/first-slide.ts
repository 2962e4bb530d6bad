// Shows the slide of the link as soon as the deck worker has it; see app/jobs/src/first_slide.rs.

import { submit } from "./workers.ts";

/** No channel or topic of the page has this number. */
const CHANNEL = -1;
/** The class of the main element in each view but the workspace. */
const ALONE: Record<string, string> = { present: "presenting", embed: "embedded" };

const frame = document.getElementById("frame");
let isShown = false;

export function showFirstSlide(fragment: string): void {
  const request = new TextEncoder().encode([fragment, innerWidth, innerHeight].join("\n"));
  submit("deck", CHANNEL, CHANNEL, request, (answer) => {
    const [, view, height, html] =
      /^(\w+)\n(\d+)\n(.*)$/s.exec(answer instanceof Uint8Array ? new TextDecoder().decode(answer) : "") ?? [];
    const screen = frame?.querySelector(".screen");
    if (!frame?.isConnected || !screen || !view || !html) return;
    frame.dataset.view = view;
    frame.querySelector("main")?.setAttribute("class", ALONE[view] ?? "workspace");
    screen.setAttribute("style", `--height:${height}`);
    screen.innerHTML = html;
    screen.firstElementChild?.setAttribute("data-testid", "slide");
    isShown = true;
  });
}

/** Where there is no first slide yet, as for a large grammar, the page has more to offer than this frame. */
export function mounted(): void {
  if (!isShown) removeFirstSlide();
}

export function removeFirstSlide(): void {
  frame?.remove();
}
