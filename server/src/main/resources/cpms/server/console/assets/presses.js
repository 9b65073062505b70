// Drops the second half of a double click. By then Block may have become Unblock, the next row may have moved up, or a
// dialog may have opened or closed, so it would press something that the user never chose.

/** Longer than the usual limit for a double click, and too short to read a new button and choose it. */
const DOUBLE_MS = 800;
const MOUSE_SLIP_PX = 5;
const FINGER_SLIP_PX = 30;

/** @type {{ event: MouseEvent, button: Element, words: string | null } | undefined} */
let last;

document.addEventListener(
  "click",
  (event) => {
    const button = event.target instanceof Element ? event.target.closest("button") : null;
    if (!button) return;
    if (!isSecondHalf(event, button)) {
      last = { event, button, words: button.textContent };
    } else if (last) {
      // A key that is held down goes on pressing.
      last.event = event;
      event.preventDefault();
      event.stopPropagation();
    }
  },
  { capture: true },
);

document.addEventListener("input", () => (last = undefined));

/** @param {MouseEvent} event its detail counts the clicks, and is 0 for a key @param {Element} button */
function isSecondHalf(event, button) {
  if (!last) return false;
  if (event.detail > 1) return true;
  if (event.timeStamp - last.event.timeStamp > DOUBLE_MS) return false;
  if (button === last.button) return button.textContent !== last.words;
  const slip = event instanceof PointerEvent && event.pointerType === "touch" ? FINGER_SLIP_PX : MOUSE_SLIP_PX;
  return event.detail > 0 && Math.hypot(event.x - last.event.x, event.y - last.event.y) <= slip;
}
