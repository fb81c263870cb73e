import { crc32 } from 'node:zlib';
import { decodeMessage, encodeMessage, maxMessageBytes, ProtocolError, type RoutedEnvelope } from '@vkfarm/protocol';
import { layoutVersion } from './layout.js';
import { asBuffer } from './link.js';

/** BullMQ stores job data as JSON, so the bytes travel as base64. */
export interface JobData {
  bundle: string;
}

const bundleBytes = 2 ** 20;
const routeBytes = 256;
const maxJobChars = Math.ceil(((maxMessageBytes + bundleBytes) * 4) / 3);

const checksumBytes = 4;

const checksumOf = (bundle: Uint8Array) => crc32(bundle.subarray(0, -checksumBytes));

export function encodeBundle(envelopes: RoutedEnvelope[]): Buffer {
  // The checksum is the last field. Its stand-in is not 0, which protobuf would leave out.
  const bytes = asBuffer(encodeMessage('Bundle', { version: layoutVersion, envelopes, checksum: 1 }));
  bytes.writeUInt32LE(checksumOf(bytes), bytes.length - checksumBytes);
  return bytes;
}

export function decodeBundle(bytes: Uint8Array): RoutedEnvelope[] {
  const { version, envelopes, checksum } = decodeMessage('Bundle', bytes);
  if (version !== layoutVersion) {
    throw new ProtocolError(
      `a bundle has version ${version}, and this vkfarm reads ${layoutVersion}`,
      'unknown-version',
    );
  }
  if (checksum !== checksumOf(bytes)) throw new ProtocolError('a bundle does not match its checksum');
  return envelopes;
}

/** Packs envelopes into as few bundles as keep each near 1 MiB. */
export function packBundles(envelopes: RoutedEnvelope[]): Buffer[] {
  const groups: RoutedEnvelope[][] = [];
  let room = 0;
  for (const routed of envelopes) {
    const size = routed.envelope.length + routeBytes;
    if (size > room) {
      groups.push([]);
      room = bundleBytes;
    }
    groups.at(-1)?.push(routed);
    room -= size;
  }
  return groups.map(encodeBundle);
}

export function readJob(data: unknown): RoutedEnvelope[] {
  const text = (data as Partial<JobData> | null)?.bundle;
  if (typeof text !== 'string') throw new ProtocolError('a job holds no bundle: it is damaged, or has expired');
  if (text.length > maxJobChars) throw new ProtocolError(`a job has ${text.length} characters`, 'oversized');
  const envelopes = decodeBundle(Buffer.from(text, 'base64'));
  // The names of runs and workers become keys in Redis.
  if (
    envelopes.every(
      ({ run, source, placement }) =>
        /^\w{1,64}-\d{1,16}$/.test(run) && /^[\w ]{1,256}$/.test([source, ...placement].join(' ')),
    )
  )
    return envelopes;
  throw new ProtocolError('an envelope names no valid run or worker');
}
