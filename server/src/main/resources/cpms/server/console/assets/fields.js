// Reads and sets the fields of a form, and brings in newer values without losing what the user has entered.

/** @typedef {HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement} Field */
/** @typedef {Map<Field, string | boolean>} Values A box or a radio button is true or false. */

/** What the fields that a user can fill in hold. @param {Element} part @returns {Values} */
export function entered(part) {
  return new Map(fieldsOf(part).map((field) => [field, isTicked(field) ? field.checked : field.value]));
}

/** What they hold in the page as it was last fetched. @param {Element} part @returns {Values} */
export function served(part) {
  return new Map(fieldsOf(part).map((field) => [field, defaultOf(field)]));
}

/** Those of the values that are not what they were. @param {Values} values @param {Values} before @returns {Values} */
export function changed(values, before) {
  return new Map([...values].filter(([field, value]) => before.has(field) && before.get(field) !== value));
}

/** A field that is right already is left alone, so that its caret stays. @param {Values} values */
export function enter(values) {
  for (const [field, value] of values) {
    if (isTicked(field)) field.checked = value === true;
    else if (field.value !== value) field.value = String(value);
  }
}

/** Puts a form back to what the page says, but for fields with data-stays. @param {Element} form */
export function dropEdits(form) {
  enter(new Map([...served(form)].filter(([field]) => !("stays" in field.dataset))));
}

/**
 * Sets the named fields and the [data-shows] of a dialog. A field's data-min names the value that is its least.
 * @param {Element} dialog @param {Record<string, any>} values
 */
export function fill(dialog, values) {
  for (const field of /** @type {NodeListOf<Field>} */ (dialog.querySelectorAll("[name]:not(button)"))) {
    const value = pick(values, field.name);
    if (field.dataset.min) field.setAttribute("min", pick(values, field.dataset.min));
    if (value === undefined) continue;
    if (isTicked(field)) {
      field.checked = value === true || [value].flat().map(String).includes(field.value);
    } else {
      field.value = [value ?? ""].flat().join(" ");
    }
  }
  for (const place of /** @type {NodeListOf<HTMLElement>} */ (dialog.querySelectorAll("[data-shows]"))) {
    place.textContent = pick(values, place.dataset.shows ?? "") ?? "";
  }
}

/** @param {any} object @param {string} path such as a.b */
export function pick(object, path) {
  return path
    .split(".")
    .filter(Boolean)
    .reduce((value, step) => value?.[step], object);
}

/** The words of its label, without the hint. @param {Field} field */
export function labelOf(field) {
  const label = /** @type {Element | undefined} */ (field.closest("label")?.cloneNode(true));
  label?.querySelectorAll("small, select, textarea").forEach((part) => part.remove());
  return label?.querySelector("strong")?.textContent?.replace(/\.$/, "") ?? label?.textContent?.trim() ?? "";
}

/** @param {Element} part */
function fieldsOf(part) {
  const selector = "input:not([type=hidden], [type=file]), select, textarea";
  return [.../** @type {NodeListOf<Field>} */ (part.querySelectorAll(selector))];
}

/** @param {Field} field */
function defaultOf(field) {
  if (field instanceof HTMLSelectElement) {
    return ([...field.options].find((option) => option.defaultSelected) ?? field.options[0])?.value ?? "";
  }
  return isTicked(field) ? field.defaultChecked : field.defaultValue;
}

/** @param {Field} field @returns {field is HTMLInputElement & { type: "checkbox" | "radio" }} */
function isTicked(field) {
  return field.type === "checkbox" || field.type === "radio";
}
