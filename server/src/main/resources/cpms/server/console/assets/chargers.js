// Shows a new charger's login until it has been adopted, and chargers' answers in their dialogs.
import { describe } from "./answers.js";
import { call } from "./api.js";

const PAUSE_MS = 1000;
let watched = "";

document.addEventListener("answered", (event) => {
  const form = /** @type {HTMLFormElement} */ (event.target);
  const { detail: answer } = /** @type {CustomEvent} */ (event);
  const place = /** @type {HTMLElement | null} */ (form.querySelector(".answer"));
  if (place) {
    place.replaceChildren(...describe(answer));
    place.focus();
  } else if (form.closest("#add")) {
    showLogin(answer.id, answer.password);
  }
});

// Other pages lead straight to the form.
if (new URLSearchParams(location.search).has("add")) {
  history.replaceState(null, "", location.href.replace(/\badd=[^&]*&?/, ""));
  /** @type {HTMLDialogElement | null} */ (document.getElementById("add"))?.showModal();
}

/** @param {string} id @param {string | null} password null unless cpms has made it */
function showLogin(id, password) {
  const dialog = /** @type {HTMLDialogElement} */ (part("login"));
  const path = `/chargers/${encodeURIComponent(id)}`;
  part("login-url").textContent = `${dialog.dataset.base}/${encodeURIComponent(id)}`;
  part("login-id").textContent = id;
  part("login-password").textContent = password;
  part("login-password").closest("div")?.toggleAttribute("hidden", !password);
  part("login-once").hidden = !password;
  part("login-page").setAttribute("href", path);
  dialog.onclose = () => (part("login-password").textContent = watched = "");
  dialog.showModal();
  showProgress({ online: false, adopted: false });
  watch((watched = path));
}

/** @param {string} path */
async function watch(path) {
  const charger = await call("GET", path).catch(() => null);
  if (watched !== path) return;
  if (charger) showProgress(charger);
  setTimeout(watch, PAUSE_MS, path);
}

/** @param {{ online: boolean, adopted: boolean }} charger */
function showProgress({ online, adopted }) {
  const [tone, text] = !online
    ? ["waiting", "Waiting for the charger to connect…"]
    : adopted
      ? ["good", "Connected and adopted. Its cars now charge only when cpms gives them a turn."]
      : ["warn", "Connected. Waiting for it to accept cpms's control…"];
  const sign = part("login-progress");
  sign.className = `note ${tone}`;
  if (sign.textContent !== text) sign.textContent = text;
}

/** @param {string} id */
function part(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}
