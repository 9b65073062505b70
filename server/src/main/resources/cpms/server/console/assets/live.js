// Keeps the parts of a page fresh, by fetching it again and changing only what differs. Focus, selection and scroll stay.
// A part is an element with an id and either data-live, which is fetched all the time, or data-fresh, which is only
// fetched after a change.
import { changed, enter, entered, served } from "./fields.js";

const CSRF_TOKEN = "meta[name=csrf-token]";
const PAUSE_MS = 2000;
const PATIENCE_MS = 10000;
/** These attributes are the browser's to say, not the server's. */
const OWN_STATE = ["open", "aria-busy"];
let latest = 0;

/** What each fetch of the page sends. A page's own script may add to them. @type {Record<string, string>} */
export const headers = { Accept: "text/html" };

/** Fetches the page again, and says whether that worked. A page that cannot be trusted any more says so. */
export async function refresh(parts = "[data-live], [data-fresh]") {
  const mine = ++latest;
  try {
    const { response, page } = await fetchPage();
    if (response.redirected || response.status === 401) {
      // Loading the page again leads to the login, which must not cost what has been entered.
      if (!holdsEntries()) location.reload();
      return warn(...loginEnded());
    }
    if (!response.ok) return warn(`This page is out of date. ${page.querySelector("main p")?.textContent ?? ""}`);
    if (mine === latest || parts.includes("fresh")) {
      document.querySelectorAll(parts).forEach((part) => renew(part, page.getElementById(part.id)));
    }
    notice().hidden = true;
    loadCharts();
    return true;
  } catch {
    return warn("cpms is not answering, so this page is out of date.");
  }
}

/** Takes up the token of a newer login, and says whether there was one. */
export async function renewCsrfToken() {
  const own = document.querySelector(CSRF_TOKEN);
  const fresh = (await fetchPage().catch(() => null))?.page.querySelector(CSRF_TOKEN)?.getAttribute("content");
  if (!fresh || fresh === own?.getAttribute("content")) return false;
  own?.setAttribute("content", fresh);
  return true;
}

/** What to tell a user whose login has ended. */
export function loginEnded() {
  const link = Object.assign(document.createElement("a"), { href: "/login", target: "_blank" });
  link.append("Log in again in a new tab");
  return ["Your login has ended. ", link, ", and then carry on here."];
}

async function fetchPage() {
  const response = await fetch(location.href, { headers, signal: AbortSignal.timeout(PATIENCE_MS) });
  return { response, page: new DOMParser().parseFromString(await response.text(), "text/html") };
}

function holdsEntries() {
  return (
    document.querySelector("dialog[open], [aria-busy=true]") !== null ||
    [...document.querySelectorAll("form[data-api]:not(dialog *)")].some(
      (form) => changed(entered(form), served(form)).size > 0,
    )
  );
}

function notice() {
  return /** @type {HTMLElement} */ (document.getElementById("stale"));
}

/** @param {...(Node | string)} message */
function warn(...message) {
  const fresh = document.createElement("p");
  fresh.append(...message);
  if (notice().textContent !== fresh.textContent) notice().replaceChildren(...fresh.childNodes);
  notice().hidden = false;
  return false;
}

/** A field follows the page unless the user has changed it. @param {Element} part @param {Element | null} fresh */
function renew(part, fresh) {
  if (!fresh) return;
  const edits = changed(entered(part), served(part));
  morph(part, fresh);
  enter(new Map([...served(part), ...edits]));
}

/** @param {Node} shown @param {Node} fresh */
function morph(shown, fresh) {
  if (!(shown instanceof Element && fresh instanceof Element)) {
    if (shown.nodeValue !== fresh.nodeValue) shown.nodeValue = fresh.nodeValue;
    return;
  }
  if (shown.isEqualNode(fresh)) return;
  for (const name of shown.getAttributeNames()) {
    if (!fresh.hasAttribute(name) && !OWN_STATE.includes(name)) shown.removeAttribute(name);
  }
  for (const { name, value } of fresh.attributes) {
    if (shown.getAttribute(name) !== value && !OWN_STATE.includes(name)) shown.setAttribute(name, value);
  }
  /** @type {ChildNode | null} */
  let place = shown.firstChild;
  for (const child of [...fresh.childNodes]) {
    let twin = place;
    while (twin && keyOf(twin) !== keyOf(child)) twin = twin.nextSibling;
    if (twin === null || (twin !== place && !(child instanceof Element && child.id))) {
      shown.insertBefore(child, place);
      continue;
    }
    place = removeUpTo(place, twin)?.nextSibling ?? null;
    morph(twin, child);
  }
  removeUpTo(place, null);
}

/** Rows with ids stay with their own content, so a button never comes to mean another car. @param {Node} node */
function keyOf(node) {
  return node instanceof Element ? `${node.nodeName}#${node.id}` : node.nodeName;
}

/** @param {ChildNode | null} first @param {ChildNode | null} end */
function removeUpTo(first, end) {
  while (first && first !== end) {
    const next = first.nextSibling;
    first.remove();
    first = next;
  }
  return end;
}

function loadCharts() {
  if (document.querySelector("power-chart")) import("./chart.js");
}

/** A slow server is asked less often. */
async function poll() {
  const began = performance.now();
  if (!document.hidden) await refresh("[data-live]");
  setTimeout(poll, Math.max(PAUSE_MS, 4 * (performance.now() - began)));
}

loadCharts();
if (document.querySelector("[data-live]")) setTimeout(poll, PAUSE_MS);
