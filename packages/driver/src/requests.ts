// Answers the requests of each process that has loaded the driver.
import { compileDevice } from '@vkfarm/capabilities';
import type { Connection, Receiver } from '@vkfarm/native';
import { type DeviceAnswers, decodeMessage, encodeMessage, type QueryDevice } from '@vkfarm/protocol';
import { instanceExtensions } from './extensions.js';
import { Decision, GetFormatProperties, HeapBytes, Hello, Peer, Request, Welcome } from './generated/fields.js';
import { HeapUsage } from './heaps.js';
import { bufferResource, imageResource } from './resources.js';
import { texelFormat } from './texel-format.js';
import { encodeExtension, encodeGpu, type SimulatedGpu } from './welcome.js';
import { decode, encode } from './wire.js';

/** A number says which call of its kind fails in the process, from 1. */
export interface ProcessFaults {
  driverUuid?: string | undefined;
  loseDeviceAtSubmit?: number | undefined;
  failImport?: number | undefined;
  failAllocation?: number | undefined;
}

export interface Simulation {
  /** In the order of enumeration. */
  gpus: SimulatedGpu[];
  /** Varies when GPU work completes. */
  seed: number;
  /** Takes the name in /proc/self/comm. */
  faultsOf(processName: string): ProcessFaults;
}

export type AskDevice = (gpu: number, queries: QueryDevice) => Promise<DeviceAnswers>;

interface Process {
  number: number;
  faults: ProcessFaults;
}

type Call = Exclude<keyof typeof Request, 'gpu'>;
type Reply = Uint8Array | Promise<Uint8Array> | undefined;

/** No request of the driver comes near this. */
const MAX_REQUEST = 2 ** 16;

/** Gives what `listen` takes. A request that makes no sense closes its connection. */
export function acceptProcesses({ gpus, seed, faultsOf }: Simulation, askDevice: AskDevice) {
  const plugged = gpus.map((gpu, index) => {
    const device = compileDevice(gpu.profile);
    return { ...gpu, index, device, heaps: new HeapUsage(device), encoded: encodeGpu(gpu, gpus) };
  });
  const extensions = instanceExtensions(gpus.map(({ profile }) => profile)).map(encodeExtension);
  const connected = new Set<number>();
  let processCount = 0;

  const calls: Record<Call, (body: Uint8Array, gpu: (typeof plugged)[number], process: Process) => Reply> = {
    hello(body, _gpu, process) {
      process.faults = faultsOf(new TextDecoder().decode(decode(Hello, body).bytes('processName')));
      const { driverUuid, ...counts } = process.faults;
      const seen = plugged.map(({ profile, identity, encoded }) =>
        driverUuid ? encodeGpu({ profile, identity: { ...identity, driverUuid } }, gpus) : encoded,
      );
      return encode(Welcome, { ...counts, process: process.number, seed: seed >>> 0, extensions, gpus: seen });
    },
    query: (body, { index }) =>
      askDevice(index, decodeMessage('QueryDevice', body)).then((answers) => encodeMessage('DeviceAnswers', answers)),
    image: (body, { device, identity }, { faults }) =>
      imageResource(device, decodeMessage('CreateImage', body).info, faults.driverUuid ?? identity.driverUuid),
    buffer: (body, { device }) => bufferResource(device, decodeMessage('CreateBuffer', body).info),
    format: (body) => texelFormat(decode(GetFormatProperties, body).number('format')),
    allocate(body, { heaps }, process) {
      const { number } = decode(HeapBytes, body);
      return encode(Decision, { yes: heaps.allocate(process.number, number('heap'), number('size')) });
    },
    free(body, { heaps }, process) {
      const { number } = decode(HeapBytes, body);
      heaps.free(process.number, number('heap'), number('size'));
      return undefined;
    },
    peer: (body) => encode(Decision, { yes: connected.has(decode(Peer, body).number('process')) }),
  };

  function answer(message: Uint8Array, process: Process): Reply {
    if (message.length > MAX_REQUEST) throw new Error(`a request has more than ${MAX_REQUEST} bytes`);
    const request = decode(Request, message);
    const gpu = plugged[request.number('gpu')];
    for (const call of Object.keys(calls) as Call[]) {
      const body = request.bytes(call);
      if (body && gpu) return calls[call](body, gpu, process);
    }
    throw new Error('a request names no call, or no GPU');
  }

  return (connection: Connection): Receiver => {
    const process: Process = { number: ++processCount, faults: {} };
    connected.add(process.number);
    let isAnswering = false;
    return {
      receive(message) {
        if (isAnswering) throw new Error('a request came before the last one had its reply');
        const reply = answer(message, process);
        if (!(reply instanceof Promise)) return reply && connection.send(reply);
        isAnswering = true;
        reply.then(
          (bytes) => {
            isAnswering = false;
            connection.send(bytes);
          },
          () => connection.close(),
        );
      },
      closed() {
        connected.delete(process.number);
        for (const { heaps } of plugged) heaps.freeAll(process.number);
      },
    };
  };
}
