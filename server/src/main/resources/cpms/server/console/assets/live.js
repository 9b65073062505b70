// Keeps the parts of a page fresh, by fetching it again and changing only what differs. Focus, selection and scroll stay.
// A part is an element with an id and either data-live, which is fetched all the time, or data-fresh, which is only
// fetched after a change. Keep fields that are being typed in outside both.

const PAUSE_MS = 2000;
const PATIENCE_MS = 10000;
let latest = 0;

/** What each fetch of the page sends. A page's own script may add to them. @type {Record<string, string>} */
export const headers = { Accept: "text/html" };

/** Fetches the page again. A page that cannot be trusted any more says so. */
export async function refresh(parts = "[data-live], [data-fresh]") {
  const mine = ++latest;
  const stale = /** @type {HTMLElement} */ (document.getElementById("stale"));
  try {
    const response = await fetch(location.href, {
      headers,
      signal: AbortSignal.timeout(PATIENCE_MS),
    });
    if (response.redirected || response.status === 401) {
      return location.reload();
    }
    const page = new DOMParser().parseFromString(await response.text(), "text/html");
    if (!response.ok) {
      stale.textContent = `This page is out of date. ${page.querySelector("main p")?.textContent ?? ""}`;
    } else if (mine === latest || parts.includes("fresh")) {
      for (const part of document.querySelectorAll(parts)) {
        const fresh = page.getElementById(part.id);
        if (fresh) morph(part, fresh);
      }
    }
    stale.hidden = response.ok;
    loadCharts();
  } catch {
    stale.textContent = "cpms is not answering, so this page is out of date.";
    stale.hidden = false;
  }
}

/** @param {Node} shown @param {Node} fresh */
function morph(shown, fresh) {
  if (!(shown instanceof Element && fresh instanceof Element)) {
    if (shown.nodeValue !== fresh.nodeValue) shown.nodeValue = fresh.nodeValue;
    return;
  }
  if (shown.isEqualNode(fresh)) return;
  for (const name of shown.getAttributeNames()) {
    if (!fresh.hasAttribute(name) && name !== "open") shown.removeAttribute(name);
  }
  for (const { name, value } of fresh.attributes) {
    if (shown.getAttribute(name) !== value && name !== "open") shown.setAttribute(name, value);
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
