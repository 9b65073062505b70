// Turns a form into a call of the API.
//
//   <form data-api="PUT /sessions/{id}/need">   The path is under /api/v1. {id} takes the field of that name.
//
// The other fields make a JSON object. An empty one is left out, a number is a number, a checkbox is true or false, and
// a.b is nested. A field can ask for something else:
//
//   data-query   goes in the URL               data-list   its words, or the values of its ticked boxes, as an array
//   data-json    is JSON itself                data-body   is the whole body, as a file always is
//   data-empty   is sent even if it is empty
//
// A form that edits something has a field `version` (frame/version.jte), which is sent as If-Match. So a page that is out
// of date is refused, and cannot undo a newer change.
import { labelOf } from "./fields.js";

import { contentOf } from "./files.js";

/** @typedef {HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement | HTMLButtonElement} Field */

/** An answer that is no success. The message is its detail, as a sentence. */
export class Refusal extends Error {
  /** @param {number} status @param {string} detail */
  constructor(status, detail) {
    super(`${detail.replace(/^(?:there|it)\b|^[a-z]+\b(?! is)/, (word) => word[0].toUpperCase() + word.slice(1))}.`);
    this.status = status;
    this.detail = detail;
  }
}

/**
 * Gives the answer's JSON, or throws an Error whose message is for the user.
 * @param {string} method @param {string} path @param {BodyInit} [body] @param {Record<string, string>} [headers]
 * @returns {Promise<any>}
 */
export function call(method, path, body, headers) {
  return send(method, `/api/v1${path}`, body, headers);
}

/**
 * Like `call`, for any path of ours.
 * @param {string} method @param {string} path @param {BodyInit} [body] @param {Record<string, string>} [headers]
 * @returns {Promise<any>}
 */
export async function send(method, path, body, headers) {
  const token = document.querySelector("meta[name=csrf-token]")?.getAttribute("content") ?? "";
  const type = typeof body === "string" && /^\s*\{/.test(body) ? "application/json" : "application/octet-stream";
  const response = await fetch(path, {
    method,
    body,
    headers: { "X-CSRF-Token": token, "Content-Type": type, ...headers },
  }).catch(() =>
    Promise.reject(new Error("cpms is not answering. Look whether the change was made before you try again.")),
  );
  const answer = await response.json().catch(() => null);
  if (!response.ok) {
    throw new Refusal(response.status, answer?.detail ?? `the answer was ${response.status} ${response.statusText}`);
  }
  return answer;
}

/** A submit button may have a data-api of its own. @param {HTMLFormElement} form @param {HTMLElement | null} submitter */
export async function submit(form, submitter = null) {
  let [method, path] = (submitter?.dataset.api ?? form.dataset.api ?? "").split(" ");
  const query = new URLSearchParams();
  /** @type {Record<string, any>} */
  const json = {};
  /** @type {BodyInit | undefined} */
  let body;
  /** @type {Record<string, string>} */
  const headers = {};
  for (const field of /** @type {NodeListOf<Field>} */ (form.querySelectorAll("[name]:enabled"))) {
    if (field instanceof HTMLButtonElement && field !== submitter) continue;
    if (path.includes(`{${field.name}}`)) {
      path = path.replace(`{${field.name}}`, encodeURIComponent(field.value));
    } else if (field.name === "version" && field.type === "hidden") {
      headers["If-Match"] = field.value;
    } else if (field instanceof HTMLInputElement && field.files) {
      body = (await contentOf(field)) ?? body;
    } else if ("body" in field.dataset) {
      body ??= field.value || undefined;
    } else if ((field.value !== "" || "empty" in field.dataset) && (isChosen(field) || isSwitch(field))) {
      "query" in field.dataset ? isChosen(field) && query.append(field.name, field.value) : put(json, field);
    }
  }
  const joint = query.size === 0 ? "" : path.includes("?") ? "&" : "?";
  return call(
    method,
    path + joint + query,
    method === "GET" || method === "DELETE" ? undefined : (body ?? JSON.stringify(json)),
    headers,
  );
}

/** @param {Field} field */
function isChosen(field) {
  return !(field instanceof HTMLInputElement && ["checkbox", "radio"].includes(field.type)) || field.checked;
}

/** @param {Field} field */
function isSwitch(field) {
  return field.type === "checkbox" && !("list" in field.dataset);
}

/** @param {Record<string, any>} json @param {Field} field */
function put(json, field) {
  const steps = field.name.split(".");
  const name = steps.pop() ?? "";
  const parent = steps.reduce((object, step) => (object[step] ??= {}), json);
  parent[name] =
    "list" in field.dataset
      ? [...(parent[name] ?? []), ...field.value.split(/[\s,]+/).filter(Boolean)]
      : valueOf(field);
}

/** @param {Field} field */
function valueOf(field) {
  if ("json" in field.dataset) {
    try {
      return JSON.parse(field.value);
    } catch (error) {
      throw new Error(
        `“${labelOf(/** @type {HTMLInputElement} */ (field))}” is not JSON: ${error instanceof Error ? error.message : error}`,
      );
    }
  }
  return isSwitch(field)
    ? isChosen(field)
    : ["number", "range"].includes(field.type)
      ? Number(field.value)
      : field.value;
}
