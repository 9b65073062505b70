// What forms that upload a file have in common: reading it, and putting the API's refusal of it in the form's own words.
//
//   <input type="file" data-max-bytes="…">   A larger file is refused before it is sent.

const MB = 1 << 20;

/** The chosen file's bytes, or undefined if none is chosen. @param {HTMLInputElement} field */
export async function contentOf(field) {
  const file = field.files?.[0];
  const most = Number(field.dataset.maxBytes ?? Infinity);
  if (file && file.size > most) {
    const size = Math.ceil((10 * file.size) / MB) / 10;
    throw new Error(`The file has ${size} MB, and may have ${most / MB} MB. Leave out some rows or columns.`);
  }
  try {
    return await file?.arrayBuffer();
  } catch {
    // A browser may read a file only as it was when it was chosen.
    field.value = "";
    field.dispatchEvent(new Event("input", { bubbles: true }));
    throw new Error(`${file?.name} has changed or moved since you chose it. Choose it again.`);
  }
}

/**
 * Turns "profile:3: …; add dateOrder=dmy" into "Line 3: …; set “Date order” to “Day first”", and unfolds that field.
 * @param {HTMLFormElement} form @param {string} message
 */
export function aboutTheFile(form, message) {
  if (!form.querySelector("input[type=file]")) return message;
  return message
    .replace(/^(?:profile|tags):(\d+):/i, "Line $1:")
    .replace(/^(?:profile|tags): (it )?/i, (_, it) => (it ? "The file " : "In the file, "))
    .replace(/(?:;|, and) with curl.*(?=\.$)/, "")
    .replace(/\badd (\w+)=([\w/+:-]+(?: or (?:\1=)?[\w/]+)*| with)/g, (whole, name, values) => {
      const field = form.elements.namedItem(name);
      if (!(field instanceof HTMLInputElement || field instanceof HTMLSelectElement)) return whole;
      field.closest("details")?.toggleAttribute("open", true);
      const label = field.labels?.[0]?.firstChild?.textContent?.trim();
      return `set “${label}” to${values === " with" ? "" : ` ${choices(field, values)}`}`;
    });
}

/** @param {HTMLInputElement | HTMLSelectElement} field @param {string} values such as "kW or unit=kWh" */
function choices(field, values) {
  const options = field instanceof HTMLSelectElement ? [...field.options] : [];
  return values
    .replaceAll(`${field.name}=`, "")
    .split(" or ")
    .map((value) => `“${options.find((option) => option.value === value)?.text ?? value}”`)
    .join(" or ");
}
