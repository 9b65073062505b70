// What happens around a form's call of the API (see api.js), and the buttons that need no script of their own.
//
// On a form or its submit button:
//   data-confirm="…"    asks first               data-done="…"   is shown when it has worked
//   data-then="/a/{id}" goes there afterwards, with fields of the answer
// Within the form:
//   .problem            shows a refusal          data-result     is hidden until there is an answer, and keeps the dialog open
//   data-answer="a.b"   shows that field of the answer, or all of it if empty. The form also fires `answered`.
// On a button:
//   data-opens="id"     opens that dialog        data-fill='{…}' sets its fields, and its [data-shows], by name
//   data-closes         closes its dialog        data-copies="id" copies that element's text
import { submit } from "./api.js";
import { aboutTheFile } from "./files.js";
import { refresh } from "./live.js";

const TOAST_MS = 6000;
let toastTimer = 0;

/** @param {string} text */
export function toast(text) {
  const place = /** @type {HTMLElement} */ (document.getElementById("toast"));
  place.textContent = text;
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => (place.textContent = ""), TOAST_MS);
}

document.addEventListener("submit", async (event) => {
  const form = /** @type {HTMLFormElement} */ (event.target);
  const { api, confirm: question, done, then } = { ...form.dataset, ...event.submitter?.dataset };
  if (!api) return;
  event.preventDefault();
  if (form.ariaBusy === "true" || (question && !confirm(question))) return;
  forget(form);
  form.ariaBusy = "true";
  try {
    const answer = await submit(form, event.submitter);
    if (then) return location.assign(then.replace(/\{(.+?)\}/g, (_, name) => encodeURIComponent(pick(answer, name))));
    show(form, answer);
    if (done) toast(done);
    await refresh();
  } catch (error) {
    // The login has ended, and loading the page again leads to a new one.
    if (error instanceof Error && error.cause === 401) return location.reload();
    const message = aboutTheFile(form, error instanceof Error ? error.message : String(error));
    const place = form.querySelector(".problem");
    place ? (place.textContent = message) : toast(message);
  } finally {
    form.ariaBusy = null;
  }
});

document.addEventListener("click", ({ target }) => {
  const button = target instanceof Element ? target.closest("button") : null;
  const { opens, fill, closes, copies } = button?.dataset ?? {};
  if (opens) open(/** @type {HTMLDialogElement} */ (document.getElementById(opens)), JSON.parse(fill ?? "{}"));
  if (closes !== undefined) button?.closest("dialog")?.close();
  if (copies) copy(/** @type {HTMLElement} */ (document.getElementById(copies)));
});

/** @param {HTMLDialogElement} dialog @param {Record<string, any>} values */
function open(dialog, values) {
  for (const form of dialog.querySelectorAll("form")) {
    form.reset();
    forget(form);
  }
  for (const field of /** @type {NodeListOf<HTMLInputElement>} */ (dialog.querySelectorAll("[name]:not(button)"))) {
    const value = pick(values, field.name);
    if (value === undefined) continue;
    if (field.type === "checkbox" || field.type === "radio") {
      field.checked = value === true || [value].flat().map(String).includes(field.value);
    } else {
      field.value = [value ?? ""].flat().join(" ");
    }
  }
  for (const place of /** @type {NodeListOf<HTMLElement>} */ (dialog.querySelectorAll("[data-shows]"))) {
    place.textContent = pick(values, place.dataset.shows ?? "") ?? "";
  }
  dialog.showModal();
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

/** @param {any} object @param {string} path */
function pick(object, path) {
  return path
    .split(".")
    .filter(Boolean)
    .reduce((value, step) => value?.[step], object);
}

/** Without TLS a page may not use the clipboard, so the text is also left selected. @param {HTMLElement} source */
function copy(source) {
  getSelection()?.selectAllChildren(source);
  navigator.clipboard?.writeText(source.textContent ?? "").then(() => toast("Copied."));
}
