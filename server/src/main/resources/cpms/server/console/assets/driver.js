// The driver's page. Its address ends in #KEY, and then in #KEY.MARK. The mark is the session that it has seen, or the time
// since which it has waited for one. So a page that is left open, reloaded or bookmarked never moves on to a later car.
import { Refusal, send } from "./api.js";
import { dropEdits } from "./fields.js";
import { toast } from "./forms.js";
import { headers, refresh } from "./live.js";

const LINK = "X-Driver-Link";
const CHANGED = "Nothing was saved, as the need has just been changed. Look it over, and save again.";
const outlet = /** @type {HTMLElement} */ (document.getElementById("outlet"));
const refusal = /** @type {HTMLElement} */ (document.getElementById("refusal"));
let isSaving = false;

headers[LINK] = location.hash.match(/^#([\w.-]{0,50})$/)?.[1] ?? "";
refresh();
addEventListener("hashchange", () => location.reload());

new MutationObserver(() => {
  const { mark } = outlet.dataset;
  if (mark && !/\.\d+$/.test(headers[LINK])) {
    headers[LINK] = `${headers[LINK].split(".")[0]}.${mark}`;
    history.replaceState(null, "", `#${headers[LINK]}`);
  }
}).observe(outlet, { attributeFilter: ["data-mark"] });

outlet.addEventListener("click", ({ target }) => {
  if (target instanceof HTMLButtonElement && target.dataset.sets && target.form) {
    target.form[target.dataset.sets].value = target.value;
  }
});

outlet.addEventListener("submit", async (event) => {
  event.preventDefault();
  if (isSaving) return;
  const form = /** @type {HTMLFormElement} */ (event.target);
  const need = { energyKwh: form.energyKwh.valueAsNumber, departure: form.departure.value };
  isSaving = true;
  refusal.textContent = "";
  try {
    await send("PUT", "/drive/need", JSON.stringify(need), { [LINK]: headers[LINK], "If-Match": form.version.value });
    await refresh();
    dropEdits(form);
    toast("Saved.");
    scrollTo({ top: 0 });
  } catch (error) {
    await refresh();
    const message = error instanceof Error ? error.message : String(error);
    refusal.textContent = error instanceof Refusal && error.status === 412 ? CHANGED : message;
    refusal.scrollIntoView();
  }
  isSaving = false;
});
