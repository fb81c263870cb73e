import { compileDevice, type Device, deviceFromBytes, type Profile } from '@vkfarm/capabilities';

/** More than a fleet borrows. */
const mostKept = 128;
const decoded = new Map<string, Profile['imageAnswers']>();

/** Puts back the answers that `encodeForSweep` took out. */
export function withLentAnswers(sent: Profile & { lentAnswers?: string }, blob: (hash: string) => Uint8Array): Profile {
  if (sent.lentAnswers === undefined) return sent;
  const { lentAnswers: hash, ...own } = sent;
  const imageAnswers = decoded.get(hash) ?? JSON.parse(new TextDecoder().decode(blob(hash)));
  if (decoded.size >= mostKept) decoded.clear();
  decoded.set(hash, imageAnswers);
  return { ...own, imageAnswers };
}

/** Takes what `encodeForSweep` gave. */
export function sweptDevice(bytes: Uint8Array, blob: (hash: string) => Uint8Array): Device {
  return compileDevice(withLentAnswers(deviceFromBytes(bytes).profile, blob));
}
