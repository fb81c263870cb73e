import { compileDevice, type Device, deviceFromBytes, type Profile } from '@vkfarm/capabilities';

/** More than a fleet borrows. */
const mostKept = 128;
const decoded = new Map<string, Profile['imageAnswers']>();

/** Takes what `encodeForSweep` gave. */
export function sweptDevice(bytes: Uint8Array, blob: (hash: string) => Uint8Array): Device {
  const device = deviceFromBytes(bytes);
  const { lentAnswers: hash, ...own } = device.profile as Profile & { lentAnswers?: string };
  if (hash === undefined) return device;
  const imageAnswers = decoded.get(hash) ?? JSON.parse(new TextDecoder().decode(blob(hash)));
  if (decoded.size >= mostKept) decoded.clear();
  decoded.set(hash, imageAnswers);
  return compileDevice({ ...own, imageAnswers });
}
