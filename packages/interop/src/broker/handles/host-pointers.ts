import type { AllocateHost, Finding, ImportMemoryPayload } from '@vkfarm/protocol';
import { MemoryHandleType } from '@vkfarm/vulkan';
import { get, put } from '../../common/dict.js';
import { finding, type Verdict } from '../../common/findings/finding.js';
import { answer, type Next } from '../../common/next.js';
import { openHandle } from './handles.js';
import { shareWith } from './references.js';
import type { HandleState, HostPayload, OpenHandle } from './state.js';

export function allocateHost(
  host: HandleState,
  { origin, id: name, size, offset, shared = false, foreign }: AllocateHost,
): Next {
  const id = `${++host.serial}`;
  host.trace?.push({ kind: 'created', payload: id, name, detail: 'host memory' });
  put(host.payloads, id, { kind: 'host', id, references: 1, process: origin.process, size, offset, shared, foreign });
  const known = foreign ? 'HOST_MAPPED_FOREIGN_MEMORY' : 'HOST_ALLOCATION';
  shareWith(host, id, origin.process);
  openHandle(host, origin, name, {
    carrier: 'pointer',
    type: foreign === undefined ? ANY_POINTER : known,
    payload: id,
  });
  return answer();
}

/** The type of a pointer that may be imported as either handle type. */
export const ANY_POINTER = 'host pointer';

/** A pointer that reaches another process is taken as a mapping of the same memory there. */
export function checkShared(host: HandleState, handles: OpenHandle[]): Finding[] {
  return handles.flatMap(({ name, carrier, payload: id = '' }) => {
    const payload = get(host.payloads, id);
    if (carrier !== 'pointer' || payload?.kind !== 'host' || payload.shared) return [];
    const hint = 'If both processes map it, say "shared: true" in allocateHost.';
    return [
      finding('unshared-host-pointer', [], `${name} is an address in this process. It is taken as a shared mapping.`, {
        hint,
      }),
    ];
  });
}

export const checkAligned = (name: string, { offset }: HostPayload, alignment: number, vuid: string): Verdict =>
  offset % (alignment || 1) !== 0 &&
  finding('invalid-host-pointer', vuid, `${name} is not aligned to ${alignment} bytes.`);

const pointerInfo = (id: string) => `VUID-VkImportMemoryHostPointerInfoEXT-${id}`;

/** The rule that the pointer leads to enough memory of its declared kind. */
export const validPointerVuid = (handleType: number): string =>
  pointerInfo(handleType === MemoryHandleType.HOST_ALLOCATION ? 'handleType-01750' : 'handleType-01751');

export function checkHostPointer(
  { call, hostPointerAlignment }: ImportMemoryPayload,
  payload: HostPayload,
  size: number,
): Verdict[] {
  const alignment = hostPointerAlignment || 1;
  const rule = (vuid: string, message: string) => finding('invalid-host-pointer', vuid, message);
  return [
    checkAligned(call.handle, payload, alignment, pointerInfo('pHostPointer-01749')),
    size % alignment !== 0 &&
      rule('VUID-VkMemoryAllocateInfo-allocationSize-01745', `The size ${size} is not a multiple of ${alignment}.`),
    size > payload.size &&
      rule(
        validPointerVuid(call.handleType),
        `${call.handle} points to ${payload.size} bytes, and ${size} are imported.`,
      ),
    call.info.dedicated &&
      rule(
        `VUID-VkMemoryAllocateInfo-pNext-${call.info.dedicatedNv ? '02805' : '02806'}`,
        'Host memory cannot be a dedicated allocation.',
      ),
  ];
}
