// Opens dialogs, and brings an open one up to date.
import { changed, enter, entered, fill } from "./fields.js";

/** @type {WeakMap<Element, { opener: HTMLElement, filled: import("./fields.js").Values }>} */
const opened = new WeakMap();

/** @param {HTMLDialogElement} dialog @param {HTMLElement} opener the button, whose data-fill has the values */
export function open(dialog, opener) {
  dialog.querySelectorAll("form").forEach((form) => form.reset());
  fillFrom(dialog, opener);
  dialog.showModal();
}

/**
 * Fills it again from its button, which a refresh has renewed. What the user has entered stays.
 * @param {Element} dialog
 * @returns the values that are new, or undefined if its button has left the page
 */
export function refill(dialog) {
  const before = opened.get(dialog);
  if (!before?.opener.isConnected) return undefined;
  const edits = changed(entered(dialog), before.filled);
  enter(before.filled);
  const filled = fillFrom(dialog, before.opener);
  enter(edits);
  return changed(filled, before.filled);
}

/** @param {Element} dialog @param {HTMLElement} opener */
function fillFrom(dialog, opener) {
  fill(dialog, JSON.parse(opener.dataset.fill ?? "{}"));
  const filled = entered(dialog);
  opened.set(dialog, { opener, filled });
  return filled;
}
