// Draws the preview of a limit profile, and sees that only what has been previewed can be applied.
import "./chart.js";
import { aboutTheFile } from "./files.js";

/** @typedef {{ first: string, last: string, warnings: string[], points: { start: string, kw: number }[] }} Preview */

const HOUR_SECONDS = 3600;
const part = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @param {HTMLFormElement} form */
function watch(form) {
  const file = /** @type {HTMLInputElement} */ (form.elements.namedItem("file"));
  const rows = /** @type {HTMLTextAreaElement} */ (form.elements.namedItem("rows"));
  let edited = false;

  form.addEventListener("submit", () => (edited &&= form.ariaBusy === "true"));
  form.addEventListener("input", ({ target }) => {
    if (target === file) rows.value = "";
    if (target === rows) file.value = "";
    rows.required = file.value === "";
    edited = part("preview").hidden = true;
  });
  form.addEventListener("answered", (event) => {
    const answer = /** @type {CustomEvent} */ (event).detail;
    const isPreview = "lowestKw" in answer;
    part("preview").hidden = edited || !isPreview;
    if (isPreview) answer.warnings = answer.warnings.map((/** @type {string} */ text) => aboutTheFile(form, text));
    if (isPreview) return draw(answer, form.dataset.zone ?? "UTC", Number(form.dataset.now));
    form.reset();
    rows.required = true;
    part("outlook").scrollIntoView({ block: "nearest" });
  });
}

/** @param {Preview} preview @param {string} zone @param {number} now */
function draw({ first, last, warnings, points }, zone, now) {
  const steps = points.map(({ start, kw }) => ({ at: Date.parse(start) / 1000, watts: kw * 1000 }));
  const from = steps[0].at;
  const lastStart = steps[steps.length - 1].at;
  const to = lastStart + Math.max(HOUR_SECONDS, (lastStart - from) / 20);
  const series = [{ label: "Limit in the file", look: "PLANNED", steps }];
  part("preview")
    .querySelector("power-chart")
    ?.setAttribute("data-chart", JSON.stringify({ zone, from, to, now, series }));

  const local = new Intl.DateTimeFormat("en-GB", { timeZone: zone, dateStyle: "medium", timeStyle: "short" });
  part("first").textContent = local.format(new Date(first));
  part("last").textContent = local.format(new Date(last));
  part("warnings").replaceChildren(...warnings.map(note));
  part("warnings").hidden = warnings.length === 0;
  part("preview").scrollIntoView({ block: "nearest" });
}

/** @param {string} warning */
function note(warning) {
  const textContent = `${warning[0].toUpperCase()}${warning.slice(1)}.`;
  return Object.assign(document.createElement("p"), { className: "note warn", textContent });
}

const form = document.getElementById("upload");
if (form instanceof HTMLFormElement) watch(form);
