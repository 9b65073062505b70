// Puts a charger's answer in words and tables. A response is the charger's own and may have any shape, so it becomes
// text nodes only, and what is not understood is left to the JSON beneath.

/** @typedef {Node | string} Part */

/** For each of OCPP's usual statuses, a tone and what it means. @type {Map<string, [string, string]>} */
const OUTCOMES = new Map([
  ["Accepted", ["good", "The charger has accepted."]],
  ["Answered", ["good", "The charger has answered."]],
  ["Unlocked", ["good", "The cable is unlocked."]],
  ["Scheduled", ["waiting", "The charger will do it once its sessions have ended."]],
  ["RebootRequired", ["waiting", "The charger has taken it, and needs a reset before it holds."]],
  ["Rejected", ["bad", "The charger has refused."]],
  ["NotSupported", ["bad", "The charger does not support this."]],
  ["NotImplemented", ["bad", "The charger does not support this."]],
  ["NotFound", ["warn", "The charger has nothing of the kind."]],
  ["Occupied", ["bad", "The outlet is taken."]],
  ["UnlockFailed", ["bad", "The charger could not unlock the cable."]],
  ["TimedOut", ["warn", "The charger did not answer, and may or may not have acted."]],
]);

/** @param {any} answer the API's answer to an operation @returns {Part[]} */
export function describe(answer) {
  if ("obeys" in answer) return finding(answer);
  if ("released" in answer) {
    return answer.released
      ? [note("good", "Released. It holds none of cpms's profiles.")]
      : [note("warn", "Not released yet. cpms keeps trying, and it is safe to ask again.")];
  }
  const response = answer.response ?? {};
  return [
    outcome(answer.outcome, response),
    ...(answer.password ? [password(answer.password)] : []),
    ...facts([
      ["Reservation number", answer.reservationId],
      ["Reason", response.statusInfo?.additionalInfo ?? response.statusInfo?.reasonCode],
      ["File", response.fileName ?? response.filename],
      ["Version of its list", response.listVersion ?? response.versionNumber],
      ["Data", response.data],
      ["Keys that it does not know", list(response.unknownKey).join(", ") || null],
    ]),
    ...configuration(response),
    ...schedule(response),
    ...certificates(response),
  ];
}

/** @param {any[]} parts the payloads of NotifyReport so far, with null for one that cannot be read @returns {Part[]} */
export function describeReport(parts) {
  const variables = list(parts.flatMap((part) => part?.reportData)).map((each) => {
    const actual = list(each.variableAttribute).find(({ type }) => (type ?? "Actual") === "Actual");
    return { key: keyOf(each), value: actual?.value, readonly: actual?.mutability === "ReadOnly" };
  });
  const link = Object.assign(element("a", "its messages"), { href: "messages?search=NotifyReport" });
  const isWhole = parts.every(Boolean) && parts.some((part) => !part.tbc && !(part.seqNo > parts.length));
  const gap = note("waiting", "Some of its report has yet to come, or is too long to show. See ", link, ".");
  return [...(isWhole ? [] : [gap]), ...settings(variables)];
}

/** @param {string} secret */
function password(secret) {
  const code = Object.assign(element("code", secret), { id: "new-password" });
  const copy = button("Copy", { copies: code.id });
  const entry = element("div", element("dt", "The new password, shown only this once"), element("dd", code, copy));
  return Object.assign(element("dl", entry), { className: "copyables" });
}

/** @param {string} status @param {any} response */
function outcome(status, response) {
  if (status === "Error") {
    const code = text(response.errorCode);
    const meaning = OUTCOMES.get(code)?.[1] ?? `The charger has answered with the error ${code}.`;
    return note("bad", `${meaning} ${text(response.errorDescription)}`);
  }
  return note(...(OUTCOMES.get(status) ?? ["warn", `The charger says: ${status}.`]));
}

/** @param {any} check */
function finding({ obeys, onSeconds, offSeconds, byReadings, advice }) {
  const [tone, verdict] = obeys ? ["good", "Passed."] : obeys === null ? ["warn", "No result."] : ["bad", "Failed."];
  const took = (/** @type {number | null} */ seconds) => (seconds === null ? "Not seen" : `${seconds} s`);
  return [
    note(tone, element("strong", verdict), " ", advice),
    ...facts([
      ["Switching on", took(onSeconds)],
      ["Switching off", took(offSeconds)],
      ["Shown by", obeys ? (byReadings ? "Readings of power" : "Statuses alone") : null],
    ]),
  ];
}

/** @param {any} response */
function configuration(response) {
  const variables = list(response.getVariableResult).map((each) => ({
    key: keyOf(each),
    value: each.attributeValue ?? each.attributeStatus,
    readonly: each.attributeValue === undefined,
  }));
  return settings([...list(response.configurationKey), ...variables]);
}

/** As the API spells a variable of 2.0.1. @param {any} entry */
function keyOf({ component, variable }) {
  return [component?.name, variable?.name, variable?.instance].filter(Boolean).join(".");
}

/** @param {{ key: unknown, value: unknown, readonly: unknown }[]} entries */
function settings(entries) {
  const rows = entries
    .sort((one, other) => text(one.key).localeCompare(text(other.key)))
    .map(({ key, value, readonly }) => [
      text(key),
      text(value),
      text(readonly) === "true" ? "Read-only" : opener("Change", "set-configuration", { key, value }),
    ]);
  return table(["Key", "Value", "Access"], rows);
}

/** @param {any} response */
function schedule(response) {
  const plan = response.chargingSchedule ?? response.schedule ?? {};
  const startMs = Date.parse(response.scheduleStart ?? plan.scheduleStart ?? plan.startSchedule);
  const rows = list(plan.chargingSchedulePeriod).map(({ startPeriod, limit }) => [
    moment(startMs + 1000 * startPeriod) ?? `${text(startPeriod)} s after its start`,
    Number(limit) === 0 ? "Off" : `${text(limit)} ${text(plan.chargingRateUnit)}`,
  ]);
  return table(["From", "Limit"], rows);
}

/** @param {any} response */
function certificates(response) {
  const chained = list(response.certificateHashDataChain).map((each) => each.certificateHashData);
  const rows = list([...list(response.certificateHashData), ...chained]).map((hashes) => [
    text(hashes.serialNumber),
    text(hashes.issuerNameHash),
    opener("Delete", "delete-certificate", hashes),
  ]);
  return table(["Serial number", "Hash of the issuer's name", "Removal"], rows);
}

/** In the site's zone. @param {number} ms */
function moment(ms) {
  const date = new Date(ms);
  const timeZone = document.getElementById("heading")?.dataset.zone;
  return isNaN(date.getTime())
    ? null
    : date.toLocaleString("en-GB", { timeZone, dateStyle: "medium", timeStyle: "medium" });
}

/** @param {[string, unknown][]} entries */
function facts(entries) {
  const given = entries.filter(([, value]) => value !== undefined && value !== null);
  const terms = given.map(([name, value]) => element("div", element("dt", name), element("dd", text(value))));
  return terms.length === 0 ? [] : [Object.assign(element("dl", ...terms), { className: "facts" })];
}

/** @param {string[]} headings @param {Part[][]} rows */
function table(headings, rows) {
  const head = element("thead", element("tr", ...headings.map((heading) => element("th", heading))));
  const lines = rows.map(([first, ...rest]) =>
    element("tr", element("th", first), ...rest.map((cell) => element("td", cell))),
  );
  return rows.length === 0 ? [] : [element("table", head, element("tbody", ...lines))];
}

/**
 * A button that opens another operation's dialog, if the page offers that operation.
 * @param {string} label @param {string} dialog @param {object} values
 */
function opener(label, dialog, values) {
  if (!document.querySelector(`#operations [data-opens="${dialog}"]`)) return "";
  return button(label, { opens: dialog, fill: JSON.stringify(values) });
}

/** @param {string} label @param {Record<string, string>} data what forms.js is to do when it is pressed */
function button(label, data) {
  const made = Object.assign(element("button", label), { type: "button", className: "small" });
  Object.assign(made.dataset, data);
  return made;
}

/** @param {string} tone @param {...Part} parts */
function note(tone, ...parts) {
  return Object.assign(element("p", ...parts), { className: `note ${tone}` });
}

/** @param {string} name @param {...Part} parts */
function element(name, ...parts) {
  const made = document.createElement(name);
  made.append(...parts);
  return made;
}

/** Some chargers send an item in place of a list of one. @param {any} value @returns {any[]} */
function list(value) {
  return [value].flat().filter(Boolean);
}

/** @param {unknown} value */
function text(value) {
  return typeof value === "object" && value !== null ? JSON.stringify(value) : String(value ?? "");
}
