import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { answerQueries, compileDevice } from '@vkfarm/capabilities';
import { listen } from '@vkfarm/native';
import test from 'ava';
import { tempDir } from '../../../test/support/cli.js';
import { deviceExtensions } from '../dist/extensions.js';
import { Decision, HeapBytes, Peer, Request } from '../dist/generated/fields.js';
import { acceptProcesses } from '../dist/requests.js';
import { decode, encode } from '../dist/wire.js';
import { damaged, proxy, seededRandom } from './fuzz.js';
import { ADDRESS, compileWith, gpuOf, runCase, serve } from './support.js';

compileWith(ADDRESS);
const gpu = gpuOf('amd-linux');
const device = compileDevice(gpu.profile);
const newServer = () =>
  acceptProcesses({ gpus: [gpu], seed: 1, faultsOf: () => ({}) }, async (_index, { queries }) =>
    answerQueries(device, gpu.identity, queries),
  );

function connectTo(accept) {
  const process = { replies: [], isClosed: false };
  const { receive, closed } = accept({
    send: (reply) => process.replies.push(reply),
    close() {
      process.isClosed = true;
    },
  });
  const decides = (request) => {
    receive(encode(Request, request));
    return decode(Decision, process.replies.pop()).number('yes') === 1;
  };
  return Object.assign(process, { receive, decides, end: closed });
}

test('processes share a heap, and one that ends gives its part back', (t) => {
  const accept = newServer();
  const [first, second] = [connectTo(accept), connectTo(accept)];
  const allocate = encode(HeapBytes, { heap: 0, size: device.memoryHeaps[0].size - 1 });
  const peer = encode(Peer, { process: 1 });
  t.deepEqual(
    [first.decides({ allocate }), second.decides({ allocate }), second.decides({ peer })],
    [true, false, true],
  );
  first.end();
  t.deepEqual([second.decides({ allocate }), second.decides({ peer })], [true, false]);
});

test('a request for no GPU, a huge one, and one out of turn are refused', (t) => {
  const { receive } = connectTo(newServer());
  const empty = new Uint8Array();
  t.throws(() => receive(encode(Request, { gpu: 1, hello: empty })), { message: /no GPU/ });
  t.throws(() => receive(encode(Request, { hello: new Uint8Array(2 ** 17) })), { message: /more than/ });
  receive(encode(Request, { query: empty }));
  t.throws(() => receive(encode(Request, { query: empty })), { message: /before the last/ });
});

test('an extension that is not simulated is hidden, with those that depend on it', (t) => {
  const hidden = [
    'VK_KHR_external_memory_win32',
    'VK_EXT_display_control',
    'VK_NV_copy_memory_indirect',
    'VK_X_unknown',
  ];
  const extensions = Object.fromEntries([...hidden, 'VK_KHR_swapchain'].map((name) => [name, 3]));
  t.deepEqual(deviceExtensions({ extensions }), [['VK_KHR_swapchain', 3]]);
});

test('a damaged request is answered or refused, and the server goes on', async (t) => {
  const { env } = await serve(t, { device: 'amd-linux' });
  const byKind = new Map();
  const socket = join(tempDir(t), 'proxy');
  const request = (bytes) => {
    // The first field is the GPU, and takes two bytes.
    byKind.set(bytes[2], [...(byKind.get(bytes[2]) ?? []), Buffer.from(bytes)]);
    return bytes;
  };
  const listener = await listen(socket, proxy(env.VKFARM_DRIVER_SOCKET, { request }));
  t.teardown(() => listener.close());
  const library = JSON.parse(readFileSync(env.VK_DRIVER_FILES, 'utf8')).ICD.library_path;
  for (const args of [
    ['bare_any_answers', library, 60],
    ['modifier_layout', 44, 0, 6144],
  ]) {
    await runCase(t, { ...env, VKFARM_DRIVER_SOCKET: socket }, args, ADDRESS);
  }
  const kinds = [...byKind.values()];
  t.is(kinds.length, 7);

  const accept = newServer();
  const random = seededRandom(1);
  const counts = { answered: 0, refused: 0 };
  for (let round = 0; round < 20_000; round++) {
    const samples = kinds[random(kinds.length)];
    const process = connectTo(accept);
    try {
      process.receive(damaged(samples[random(samples.length)], random));
      await new Promise(setImmediate);
    } catch {
      process.isClosed = true;
    }
    t.true(process.replies.length <= (process.isClosed ? 0 : 1));
    counts[process.isClosed ? 'refused' : 'answered']++;
    process.end();
  }
  t.true(counts.answered > 2000 && counts.refused > 2000, JSON.stringify(counts));
  t.true(connectTo(accept).decides({ allocate: encode(HeapBytes, { heap: 0, size: device.memoryHeaps[0].size }) }));
});
