// Plays a charger, and asks the API for every operation on it. In strict mode ocpp-rpc checks each call and answer
// against the official schemas. It also holds docs/ocpp.md to those schemas, and to the calls that it saw.
//
//     node operations.js ws://HOST:PORT/ocpp ID PASSWORD ocpp1.6|ocpp2.0.1 http://HOST:PORT TOKEN
//
// It prints the action of each operation's call, and exits with 0 only if it found no fault.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { rootCertificates } from 'node:tls';
import { RPCClient } from 'ocpp-rpc';
import { ocpp16 } from './ocpp16.js';
import { ocpp201 } from './ocpp201.js';

const [endpoint, identity, password, protocol, http, token] = process.argv.slice(2);
const is16 = protocol === 'ocpp1.6';
const client = new RPCClient({ endpoint, identity, password, protocols: [protocol], strictMode: true, reconnect: false });
const charger = (is16 ? ocpp16 : ocpp201)((action, payload) => client.call(action, payload));

const answers = { ...charger.answers, UnlockConnector: () => ({ status: 'Unlocked' }), GetDiagnostics: () => ({}) };
if (is16) {
  answers.UpdateFirmware = () => ({});
}
client.handle(({ method, params }) => answers[method]?.(params) ?? { status: 'Accepted' });
client.on('strictValidationFailure', ({ method, params, error }) => {
  console.error(error.message, method, JSON.stringify(params));
  process.exit(1);
});

const [pem] = rootCertificates;
const key = is16 ? 'HeartbeatInterval' : 'OCPPCommCtrlr.MessageTimeout.Default';
const location = 'https://example.org/file';
const until = new Date(Date.now() + 3_600_000).toISOString();
const messages = ['boot', 'heartbeat', 'status', 'meter-values', 'firmware-status', 'log-status', 'certificate-request'];
const bodies = {
  start: [{}, { outlet: 1, tag: 'JUDGE' }],
  stop: [{}],
  unlock: [{}],
  'set-availability': [{ available: false }, { outlet: 1, available: true }],
  'get-schedule': [{}, { outlet: 1, seconds: 60 }],
  reserve: [{ tag: 'A', until }, { outlet: 1, tag: 'B', tagType: 'Central', until }],
  'cancel-reservation': [{ reservationId: 1 }],
  reset: [{}, { hard: true }],
  trigger: messages.flatMap((message) => [{ message }, { message, outlet: 1 }]),
  'get-configuration': [{}, { keys: [key] }],
  'set-configuration': [{ key, value: '60' }],
  'clear-cache': [{}],
  'update-firmware': [{ location }, { location, at: until, certificate: pem, signature: 'AAAA' }],
  'get-log': [{ location }, { location, from: until, to: until }, { location, log: 'security', from: until, to: until }],
  'transfer-data': [{ vendorId: 'org.example' }, { vendorId: 'org.example', messageId: 'Blink', data: 'green' }],
  'list-certificates': [{}, { root: 'manufacturer' }],
  'install-certificate': [{ certificate: pem }, { root: 'manufacturer', certificate: pem }],
  'delete-certificate': [{ hashAlgorithm: 'SHA256', issuerNameHash: '1f', issuerKeyHash: '2e', serialNumber: '3d' }],
  'return-certificate': [{ chain: pem + '\n' + pem }],
};

async function api(path, body) {
  const request = { method: body ? 'POST' : 'GET', headers: { authorization: `Bearer ${token}` }, body: JSON.stringify(body) };
  return (await fetch(new URL(`/api/v1${path}`, http), request)).json();
}

/** The messages that docs/ocpp.md gives for this version, each with its word. */
function documented() {
  const rows = readFileSync('../../../../docs/ocpp.md', 'utf8').matchAll(/^\| `(\w+)` \| (\S+) \| (\S+) \|/gm);
  return [...rows].map((row) => ({ action: row[1], word: row[is16 ? 2 : 3] })).filter(({ word }) => word !== '-');
}

await client.connect();
await charger.boot();
await charger.start('JUDGE');
while (!(await api('/chargers')).items.some(({ id, adopted }) => id === identity && adopted)) {
  await setTimeout(100);
}

const seen = new Set();
for (const [name, body] of Object.entries(bodies).flatMap(([name, list]) => list.map((body) => [name, body]))) {
  const answer = await api(`/chargers/${identity}/operations/${name}`, body);
  assert.match(String(answer.outcome), /^(Accepted|Answered|Rejected|Unlocked)$/, `${name}: ${JSON.stringify(answer)}`);
  console.log(answer.action);
  seen.add(answer.action);
}

// A check and a release are the core's work, which sends the kinds of call that judge.js sees.
const offered = (await api(`/chargers/${identity}/operations/none`, {})).detail.split('one of ')[1].split(', ');
assert.deepEqual(new Set(offered), new Set([...Object.keys(bodies), 'check', 'release']));

const timestamp = new Date().toISOString();
await client.call('SecurityEventNotification', { type: 'TamperDetectionActivated', timestamp });
await client.call('LogStatusNotification', { status: 'Uploaded', requestId: 1 });
assert.equal((await client.call('SignCertificate', { csr: 'REQUEST' })).status, 'Accepted');

const schemas = JSON.parse(readFileSync(`node_modules/ocpp-rpc/lib/schemas/${protocol.replaceAll('.', '_')}.json`));
const actions = (rows) => new Set(rows.map(({ action }) => action));
assert.deepEqual(actions(documented()), new Set(schemas.map(({ $id }) => $id.match(/^urn:(\w+)\./)[1])));
assert.deepEqual(actions(documented().filter(({ word }) => word === 'operation')), seen);

await client.close({ awaitPending: true });
