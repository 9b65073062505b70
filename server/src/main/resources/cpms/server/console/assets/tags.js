// Shows what a file of tags would change, and sees that only what has been previewed can be imported.

/** @typedef {{ id: string, added: boolean, fields: { name: string, before: string, after: string }[] }} Change */
/** @typedef {{ added: number, changed: number, readmitted: number, changes: Change[], revision: number }} Preview */

/** @type {Record<string, string>} */
const LABELS = {
  blocked: "Blocked",
  expiresAt: "Expires",
  group: "Group",
  priority: "Priority",
  energyKwh: "Usual energy, in kWh",
  stay: "Usual stay",
};
const WORDS = new Map([
  ["", "none"],
  ["true", "yes"],
  ["false", "no"],
]);
const part = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @param {HTMLFormElement} form */
function watch(form) {
  let edited = false;
  form.addEventListener("submit", () => (edited &&= form.ariaBusy === "true"));
  form.addEventListener("input", () => (edited = part("import-preview").hidden = true));
  form.addEventListener("answered", (event) => {
    const answer = /** @type {CustomEvent} */ (event).detail;
    const isPreview = "changes" in answer;
    part("import-preview").hidden = edited || !isPreview;
    part("imported").hidden = isPreview;
    if (isPreview) show(answer);
  });
}

/** @param {Preview} preview */
function show({ added, changed, readmitted, changes, revision }) {
  const lines = changes.map(line);
  if (added + changed > changes.length) lines.push(element("li", `And ${added + changed - changes.length} more`));
  part("import-changes").replaceChildren(...lines);
  part("import-changes").hidden = lines.length === 0;
  part("import-warning").hidden = readmitted === 0;
  part("import-apply").dataset.api = `POST /tags?revision=${revision}`;
}

/** @param {Change} change */
function line({ id, added, fields }) {
  const differences = fields.map(
    ({ name, before, after }) => `${LABELS[name]}: ${added ? "" : `${word(before)} → `}${word(after)}`,
  );
  return element("li", element("strong", id), " ", [...(added ? ["New"] : []), ...differences].join(". "));
}

/** A tag that expires at midnight is good to the end of the day before. @param {string} value */
function word(value) {
  const [, day, clock] = /^(\d{4}-\d\d-\d\d)T(\d\d:\d\d)/.exec(value) ?? [];
  if (!day) return WORDS.get(value) ?? value;
  return clock === "00:00" ? `after ${new Date(Date.parse(day) - 1).toISOString().slice(0, 10)}` : `${day} ${clock}`;
}

/** @param {string} name @param {...(Node | string)} parts */
function element(name, ...parts) {
  const made = document.createElement(name);
  made.append(...parts);
  return made;
}

const form = document.querySelector("#import form");
if (form instanceof HTMLFormElement) watch(form);
