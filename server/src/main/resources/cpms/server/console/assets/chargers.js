// Shows a new charger's login until it has been adopted, and chargers' answers in their dialogs.
import { describe, describeReport } from "./answers.js";
import { call } from "./api.js";

const PAUSE_MS = 1000;
const LOOKS_FOR_A_REPORT = 30;
const PASSWORD_BYTES = 20;
const ownPassword = /** @type {HTMLInputElement | null} */ (document.getElementById("own-password"));
let watched = "";

document.addEventListener("answered", (event) => {
  const form = /** @type {HTMLFormElement} */ (event.target);
  const { detail: answer } = /** @type {CustomEvent} */ (event);
  const place = /** @type {HTMLElement | null} */ (form.querySelector(".answer"));
  if (place) {
    place.replaceChildren(...describe(answer));
    place.focus();
    if (answer.action === "GetBaseReport" && answer.outcome === "Accepted") awaitReport(place);
    // Saving the settings again must not bring the older password back.
    if (answer.password && ownPassword) ownPassword.value = "";
  } else if (form.closest("#add")) {
    showLogin(answer.id, answer.password);
  }
});

// An answer belongs to the values that were sent. With others, the warning and its button come back.
document.addEventListener("input", ({ target }) => {
  if (target instanceof Element) target.closest(".asking")?.querySelector("[data-result]")?.setAttribute("hidden", "");
});

document.getElementById("make-password")?.addEventListener("click", () => {
  const bytes = crypto.getRandomValues(new Uint8Array(PASSWORD_BYTES));
  if (ownPassword) ownPassword.value = Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
  ownPassword?.select();
});

// Other pages lead straight to the form.
if (new URLSearchParams(location.search).has("add")) {
  history.replaceState(null, "", location.href.replace(/\badd=[^&]*&?/, ""));
  /** @type {HTMLDialogElement | null} */ (document.getElementById("add"))?.showModal();
}

/** In 2.0.1 the whole configuration follows the answer, in parts that only the message log keeps. @param {HTMLElement} place */
async function awaitReport(place) {
  const report = place.appendChild(Object.assign(document.createElement("div"), { className: "stack" }));
  const path = `/messages?limit=1000&charger=${encodeURIComponent(part("heading").dataset.charger ?? "")}`;
  for (let look = 0; look < LOOKS_FOR_A_REPORT && report.checkVisibility(); look++) {
    const parts = latestReport((await call("GET", path).catch(() => null))?.items ?? []);
    report.replaceChildren(...describeReport(parts));
    if (parts.some((each) => each && !each.tbc)) return;
    await new Promise((resume) => setTimeout(resume, PAUSE_MS));
  }
}

/**
 * The payloads that have come since the latest request, with null for one that the log has cut short.
 * @param {{ direction: string, frame: string }[]} messages newest first
 */
function latestReport(messages) {
  const asked = messages.findIndex(({ direction, frame }) => direction === "out" && frame.includes('"GetBaseReport"'));
  return messages
    .slice(0, Math.max(0, asked))
    .filter(({ direction, frame }) => direction === "in" && frame.includes('"NotifyReport"'))
    .map(({ frame }) => {
      try {
        return JSON.parse(frame)[3];
      } catch {
        return null;
      }
    });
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

/** @param {{ online: boolean, adopted: boolean, refusal?: { cause: string } | null }} charger */
function showProgress({ online, adopted, refusal }) {
  const offline = refusal
    ? ["bad", `It has dialled, but ${refusal.cause}.`]
    : ["waiting", "Waiting for the charger to connect…"];
  const [tone, text] = !online
    ? offline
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
