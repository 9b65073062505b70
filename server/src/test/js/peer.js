// The server that the benchmarks compare cpms with: ocpp-rpc in strict mode, storing nothing.
//
//     node peer.js PORT
import { RPCServer } from 'ocpp-rpc';

let lastTransaction = 0;
const server = new RPCServer({ protocols: ['ocpp1.6'], strictMode: true });
server.on('client', (client) => {
  client.handle('BootNotification', () => ({ status: 'Accepted', interval: 300, currentTime: new Date().toISOString() }));
  client.handle('StatusNotification', () => ({}));
  client.handle('StartTransaction', () => ({ transactionId: ++lastTransaction, idTagInfo: { status: 'Accepted' } }));
  client.handle('MeterValues', () => ({}));
});
await server.listen(Number(process.argv[2]), '127.0.0.1');
console.log('listening');
