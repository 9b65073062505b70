// What happens around a form's call of the API (see api.js), and the buttons that need no script of their own.
//
// On a form or its submit button:
//   data-confirm="…"    asks first               data-done="…"   is shown when it has worked
//   data-then="/a/{id}" goes there afterwards, with fields of the answer
//   data-retries        sends again, from the refreshed page, an edit that was refused as stale. It is for one that can
//                       undo nothing: the page gives all the other values.
// Within the form:
//   .problem            shows a refusal          data-result     is hidden until there is an answer, and keeps the dialog open
//   data-answer="a.b"   shows that field of the answer, or all of it if empty. The form also fires `answered`.
// On a button:
//   data-opens="id"     opens that dialog        data-fill='{…}' sets its fields, and its [data-shows], by name
//   data-closes         closes its dialog        data-copies="id" copies that element's text
import { Refusal, submit } from "./api.js";
import { open, refill } from "./dialogs.js";
import { changed, dropEdits, pick, served } from "./fields.js";
import { aboutTheFile } from "./files.js";
import { loginEnded, refresh, renewCsrfToken } from "./live.js";
import "./presses.js";
import { inWordsOf, news, reveal } from "./refusals.js";

const TOAST_MS = 6000;
let toastTimer = 0;

/** @param {...(Node | string)} message */
export function toast(...message) {
  const place = /** @type {HTMLElement} */ (document.getElementById("toast"));
  place.replaceChildren(...message);
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => (place.textContent = ""), TOAST_MS);
}

document.addEventListener("submit", async (event) => {
  const form = /** @type {HTMLFormElement} */ (event.target);
  const { api, confirm: question, done, then, retries } = { ...form.dataset, ...event.submitter?.dataset };
  if (!api) return;
  event.preventDefault();
  if (form.ariaBusy === "true" || (question && !confirm(question))) return;
  forget(form);
  form.ariaBusy = "true";
  try {
    const answer = await deliver(form, event.submitter, retries !== undefined);
    if (then) return location.assign(then.replace(/\{(.+?)\}/g, (_, name) => encodeURIComponent(pick(answer, name))));
    // The next edit needs the new version, so it must be in the page before the user can go on.
    const isEdit = form.querySelector("[name=version]") !== null;
    if (isEdit) await refresh();
    if (form.matches("[data-fresh]")) dropEdits(form);
    show(form, answer);
    if (done) toast(done);
    if (!isEdit) await refresh();
  } catch (error) {
    complain(form, await explain(form, error));
  } finally {
    form.ariaBusy = null;
  }
});

document.addEventListener("click", ({ target }) => {
  const button = target instanceof Element ? target.closest("button") : null;
  if (!button) return;
  const { opens, closes, copies } = button.dataset;
  if (opens) {
    const dialog = /** @type {HTMLDialogElement} */ (document.getElementById(opens));
    dialog.querySelectorAll("form").forEach(forget);
    open(dialog, button);
  }
  if (closes !== undefined) button.closest("dialog")?.close();
  if (copies) copy(/** @type {HTMLElement} */ (document.getElementById(copies)));
});

/**
 * Sends the form, and once more if only the page was out of date.
 * @param {HTMLFormElement} form @param {HTMLElement | null} button @param {boolean} retries
 * @returns {Promise<any>}
 */
async function deliver(form, button, retries) {
  const words = button?.textContent;
  try {
    return await submit(form, button);
  } catch (error) {
    const status = error instanceof Refusal ? error.status : 0;
    // A new login in another tab has a token of its own.
    if (status === 403 && (await renewCsrfToken())) return deliver(form, button, retries);
    if (status !== 412 || !retries) throw error;
    await refresh();
    if (!button?.isConnected || button.textContent !== words) throw error;
    return deliver(form, button, false);
  }
}

/** @param {HTMLFormElement} form @param {unknown} error @returns {Promise<(Node | string)[]>} */
async function explain(form, error) {
  if (!(error instanceof Refusal)) return [error instanceof Error ? error.message : String(error)];
  if (error.status === 401) return ["Nothing was saved. ", ...loginEnded()];
  if (error.status === 412) return [await catchUp(form, error.detail.split(";")[0])];
  const { message } = new Refusal(error.status, inWordsOf(error.detail, form));
  reveal(message, form);
  return [aboutTheFile(form, message)];
}

/** Shows what somebody else has changed, and keeps what the user has entered. @param {HTMLFormElement} form @param {string} cause */
async function catchUp(form, cause) {
  const before = served(form);
  const isFresh = await refresh();
  const dialog = form.matches("[data-fresh]") ? null : form.closest("dialog");
  const newer = dialog ? refill(dialog) : changed(served(form), before);
  const advice =
    isFresh && newer && form.isConnected
      ? [...news(newer), "The page is up to date again. Look it over, and try again if you still want to."]
      : [];
  return [`Nothing was saved, as ${cause}.`, ...advice].join(" ");
}

/** @param {HTMLFormElement} form @param {(Node | string)[]} message */
function complain(form, message) {
  const place = form.isConnected ? form.querySelector(".problem") : null;
  if (!place) return toast(...message);
  place.replaceChildren(...message);
  place.scrollIntoView({ block: "nearest" });
}

/** @param {HTMLFormElement} form */
function forget(form) {
  form.querySelectorAll(".problem, [data-answer]").forEach((place) => (place.textContent = ""));
  form.querySelectorAll("[data-result]").forEach((part) => part.toggleAttribute("hidden", true));
}

/** @param {HTMLFormElement} form @param {any} answer */
function show(form, answer) {
  for (const place of /** @type {NodeListOf<HTMLElement>} */ (form.querySelectorAll("[data-answer]"))) {
    const value = pick(answer, place.dataset.answer ?? "") ?? "";
    const isWords = Array.isArray(value) && value.every((item) => typeof item === "string");
    place.textContent = isWords ? value.join(", ") : typeof value === "object" ? JSON.stringify(value, null, 2) : value;
  }
  const results = form.querySelectorAll("[data-result]");
  results.forEach((part) => part.toggleAttribute("hidden", false));
  if (results.length === 0) form.closest("dialog")?.close();
  form.dispatchEvent(new CustomEvent("answered", { detail: answer, bubbles: true }));
}

/** Without TLS a page may not use the clipboard, so the text is also left selected. @param {HTMLElement} source */
function copy(source) {
  getSelection()?.selectAllChildren(source);
  navigator.clipboard?.writeText(source.textContent ?? "").then(() => toast("Copied."));
}
