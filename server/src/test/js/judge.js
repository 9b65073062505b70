// Plays one charger through two sessions: one begun with a tag, and one that the backend has to start.
// In strict mode ocpp-rpc checks every call and answer against the official schemas, and the first fault ends the run.
//
//     node judge.js ws://HOST:PORT/ocpp ID PASSWORD ocpp1.6|ocpp2.0.1
//
// It prints the action of each call that it served, and exits with 0 only if it found no fault.
import assert from 'node:assert/strict';
import { EventEmitter, on } from 'node:events';
import { RPCClient } from 'ocpp-rpc';
import { ocpp16 } from './ocpp16.js';
import { ocpp201 } from './ocpp201.js';

const [endpoint, identity, password, protocol] = process.argv.slice(2);
const client = new RPCClient({ endpoint, identity, password, protocols: [protocol], strictMode: true, reconnect: false });
const charger = { 'ocpp1.6': ocpp16, 'ocpp2.0.1': ocpp201 }[protocol]((action, payload) => client.call(action, payload));

function fail(what, detail) {
  console.error(what, JSON.stringify(detail));
  process.exit(1);
}

const calls = new EventEmitter();
const backlog = on(calls, 'call');
client.handle(({ method, params }) => {
  const answer = charger.answers[method] ?? fail('The judge has no answer to', method);
  console.log(method);
  calls.emit('call', method, params);
  return answer(params);
});

/** Passes over the backend's calls until one is wanted, and gives its payload. */
async function next(isWanted) {
  for (;;) {
    const [action, payload] = (await backlog.next()).value;
    if (isWanted(action, payload)) {
      return payload;
    }
  }
}

async function charge(tag, remoteStart) {
  const transactionId = await charger.start(tag, remoteStart);
  await next((action, payload) => action === 'SetChargingProfile' && charger.grantsPower(payload, transactionId));
  await charger.charge(1500);
  await charger.stop();
  await charger.status('Available');
}

await client.connect();
// A judge that let this pass would prove nothing by its silence.
await assert.rejects(client.call('Heartbeat', { unheardOf: 1 }), { rpcErrorCode: /Violation/ });

client.on('strictValidationFailure', ({ method, params, result, error }) => fail(error.message, { method, params, result }));
client.on('badMessage', ({ buffer }) => fail('A bad frame:', String(buffer)));
client.on('disconnect', (why) => fail('The backend hung up:', why));

assert.equal((await charger.boot()).status, 'Accepted');
await charger.status('Available');
await client.call('Heartbeat', {});
await client.call('DataTransfer', { vendorId: 'org.example' });
await client.call('FirmwareStatusNotification', { status: 'Idle' });
await next((action) => action === charger.writeSetting);

await charger.status(charger.plugged);
assert.equal(await charger.authorize('JUDGE'), 'Accepted');
await charge('JUDGE');

await charger.status(charger.plugged);
const remoteStart = await next((action) => action === charger.remoteStart);
await charge(charger.tagOf(remoteStart), remoteStart);

client.removeAllListeners('disconnect');
await client.close({ awaitPending: true });
