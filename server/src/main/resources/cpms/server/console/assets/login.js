// Logs in. The adminToken is only ever sent as a bearer token, as any other client of the API would send it.
import { send } from "./api.js";

const form = /** @type {HTMLFormElement} */ (document.getElementById("login"));
const { csrf = "", next = "/" } = form.dataset;

form.addEventListener("submit", (event) => {
  event.preventDefault();
  const { token, name, password } = /** @type {Record<string, string>} */ (Object.fromEntries(new FormData(form)));
  attempt(async () => {
    if (token) {
      await withToken(token, "PUT", `/users/${encodeURIComponent(name.trim())}`, { role: "admin", password });
    }
    await send("POST", "/login/password", JSON.stringify({ name, password }), { "X-CSRF-Token": csrf });
  });
});

/** A link may carry the token after its #, a part that no server or proxy is sent. */
function followLink() {
  const token = location.hash.match(/^#token=(.+)/)?.[1];
  if (token) {
    history.replaceState(null, "", location.pathname + location.search);
    attempt(() => withToken(decodeURIComponent(token), "POST", "/account/login", {}));
  }
}

/** @param {() => Promise<unknown>} logIn */
async function attempt(logIn) {
  if (form.ariaBusy === "true") return;
  const problem = /** @type {HTMLElement} */ (form.querySelector(".problem"));
  problem.textContent = "";
  form.ariaBusy = "true";
  try {
    await logIn();
    location.replace(next);
  } catch (error) {
    const { message, status } = /** @type {import("./api.js").Refusal} */ (error);
    problem.textContent = status === 401 ? "That is not the adminToken of the settings file." : message;
    form.ariaBusy = null;
  }
}

/** @param {string} token @param {string} method @param {string} path @param {object} body */
function withToken(token, method, path, body) {
  // A header takes one byte for each character.
  const bytes = String.fromCharCode(...new TextEncoder().encode(token.trim()));
  return send(method, `/api/v1${path}`, JSON.stringify(body), { Authorization: `Bearer ${bytes}` });
}

addEventListener("hashchange", followLink);
followLink();
