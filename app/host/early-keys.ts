// A lecturer presses on as soon as the slide shows, which is before the page can turn it.

const MOST_HELD = 100;

/** Holds the keys that are pressed from now on. The function that it returns presses them again, once. */
export function holdKeys(): () => void {
  const held: KeyboardEventInit[] = [];
  const hold = (event: KeyboardEvent): void => {
    const { key, code, shiftKey, ctrlKey, metaKey, altKey, target } = event;
    if (target !== document.body || held.length === MOST_HELD) return;
    held.push({ key, code, shiftKey, ctrlKey, metaKey, altKey });
    // A clicker's start button, which would reload the page.
    if (key === "F5" && !ctrlKey) event.preventDefault();
    // The page may be listening already, but does not know its deck yet.
    event.stopImmediatePropagation();
  };
  addEventListener("keydown", hold, { capture: true });
  return () => {
    removeEventListener("keydown", hold, { capture: true });
    for (const key of held.splice(0)) dispatchEvent(new KeyboardEvent("keydown", key));
  };
}
