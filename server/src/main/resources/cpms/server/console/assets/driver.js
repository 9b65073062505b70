// The driver's page. Its address ends in #KEY, and in #KEY.SESSION once it has seen a car. So a page that is left open,
// reloaded or bookmarked stays with that car, and only a new scan leads to the next.
import { send } from "./api.js";
import { toast } from "./forms.js";
import { headers, refresh } from "./live.js";

const LINK = "X-Driver-Link";
const outlet = /** @type {HTMLElement} */ (document.getElementById("outlet"));
const refusal = /** @type {HTMLElement} */ (document.getElementById("refusal"));
let isSaving = false;

headers[LINK] = location.hash.match(/^#([\w.-]{0,50})$/)?.[1] ?? "";
refresh();
addEventListener("hashchange", () => location.reload());

new MutationObserver(() => {
  const { session } = outlet.dataset;
  if (session && !headers[LINK].includes(".")) {
    headers[LINK] += `.${session}`;
    history.replaceState(null, "", `#${headers[LINK]}`);
  }
}).observe(outlet, { attributeFilter: ["data-session"] });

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
    await send("PUT", "/drive/need", JSON.stringify(need), { [LINK]: headers[LINK] });
    toast("Saved.");
    scrollTo({ top: 0 });
  } catch (error) {
    refusal.textContent = error instanceof Error ? error.message : String(error);
    refusal.scrollIntoView();
  }
  isSaving = false;
  await refresh();
});
