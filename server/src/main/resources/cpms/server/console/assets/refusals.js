// Puts a refusal by the API in the words of the form that was sent: its labels and its choices, not the names in the JSON.
import { labelOf } from "./fields.js";

/** @typedef {import("./fields.js").Field} Field */

/** A quoted text is the user's own, and a parameter with its value is left to files.js. Any other word may be a name. */
const TERM = /(?<!\w)'.*?'(?!\w)|\b[a-z][\w.]*\w=?/g;

/** @param {string} detail @param {HTMLFormElement} form */
export function inWordsOf(detail, form) {
  const text = detail
    .replace(/^(?:body:\d+|window \d+): /, "")
    .replace(/; send JSON like .*/, "; fill it in")
    .replace(/ is missing; give a list of .*/, " is empty; choose at least one")
    .replace(/must be a string of (.*), in quotes$/, "must have $1")
    .replace(/; write each line break as .*/, "")
    .replace(/^'(.*?)' is /, (whole, value) => holderOf(value, form) + whole)
    .replace(/^the body may not pass (\d+) bytes; .*/, (_, bytes) => tooLong(Number(bytes)));
  return text.replace(TERM, (term, at) => {
    const field = find(form, term);
    // A plain word, such as "group", is a field's name only where it is the subject, or what is to be mended.
    const isName = /[A-Z.]|^kw$/.test(term) || at === 0 || /(?:raise|correct|but|each of) $/.test(text.slice(0, at));
    return field && isName ? named(field) : term;
  });
}

/** Opens whatever hides a field that a message names. @param {string} message @param {HTMLFormElement} form */
export function reveal(message, form) {
  for (const field of fieldsOf(form)) {
    if (message.includes(named(field))) field.closest("details")?.toggleAttribute("open", true);
  }
}

/** Such as `“Power, in kW” is now 22.` @param {import("./fields.js").Values} values */
export function news(values) {
  return [...values]
    .filter(([field, value]) => field.type !== "radio" || value)
    .map(([field, value]) => {
      const now = typeof value === "string" ? choice(field, value) || "empty" : value ? "chosen" : "not chosen";
      return `${named(field)} is now ${now}.`;
    });
}

/** @param {HTMLFormElement} form @param {string} name with or without what it is nested in */
function find(form, name) {
  return fieldsOf(form).find((field) => `.${field.name}`.endsWith(`.${name}`));
}

/** For a refusal that quotes a value and names no field. @param {string} value @param {HTMLFormElement} form */
function holderOf(value, form) {
  const field = fieldsOf(form).find((each) => each.value.trim() === value);
  return field ? `${field.name}: ` : "";
}

/** @param {HTMLFormElement} form */
function fieldsOf(form) {
  return [.../** @type {NodeListOf<Field>} */ (form.querySelectorAll("label [name]"))];
}

/** @param {Field} field */
function named(field) {
  const isOneOfSeveral = field.type === "checkbox" && "list" in field.dataset;
  return `“${isOneOfSeveral ? field.closest("fieldset")?.querySelector("legend")?.textContent : labelOf(field)}”`;
}

/** @param {Field} field @param {string} value */
function choice(field, value) {
  const option = field instanceof HTMLSelectElement && [...field.options].find((each) => each.value === value);
  return option ? `“${option.text}”` : field.type === "datetime-local" ? value.replace("T", " ") : value;
}

/** @param {number} bytes */
function tooLong(bytes) {
  const size = bytes >= 2 ** 20 ? `${bytes / 2 ** 20} MB` : `${bytes / 2 ** 10} KB`;
  return `what is entered here may not pass ${size} in all; shorten it`;
}
