import type { DescribeMemoryHandle, FindHandleLayout } from '@vkfarm/protocol';
import { Format, ImageTiling, LINEAR_MODIFIER, Result } from '@vkfarm/vulkan';
import { get } from '../common/dict.js';
import { enforce, finding, outcome, refuse } from '../common/findings/finding.js';
import { carriers, memoryHandleType } from '../common/handle-types.js';
import { queriedHandleVuids } from '../common/memory/families.js';
import { type Next, toDevice } from '../common/next.js';
import { findHandle } from './handles/handles.js';
import { checkAligned } from './handles/host-pointers.js';
import { allowedMemoryTypes } from './handles/import-parameters.js';
import { borrow } from './handles/loans.js';
import { bufferFormats, describeBuffer, platformBufferTypes } from './handles/platform-buffers.js';
import { checkDeclaredType, findSource } from './handles/source.js';
import { knows } from './order/state.js';
import type { BrokerState } from './state.js';

export function describeMemoryHandle(host: BrokerState, request: DescribeMemoryHandle): Next {
  const { call, gpu, hostPointerAlignment } = request;
  const { origin, handle: name, handleType } = call;
  const type = memoryHandleType(handleType);
  const use = { vuids: queriedHandleVuids(handleType), result: Result.ERROR_INVALID_EXTERNAL_HANDLE };
  const handle = findHandle(host, origin, name, use);
  checkDeclaredType(handle, type, use);
  const source = findSource(host, handle, use);
  const { payload, exporter } = source;
  const warnings = enforce(
    [
      type.carrier === 'pointer' &&
        payload.kind === 'host' &&
        checkAligned(
          name,
          payload,
          hostPointerAlignment,
          'VUID-vkGetMemoryHostPointerPropertiesEXT-pHostPointer-01753',
        ),
      type.carrier === 'hardwareBuffer' &&
        !describeBuffer(source).usage.some((usage) => usage.startsWith('GPU_')) &&
        finding('invalid-handle', use.vuids, `${name} has no GPU usage, so Vulkan cannot use it.`),
    ],
    use.result,
  );
  if (!carriers[type.carrier].owning) borrow(host, payload.id, { at: origin, name, vuids: use.vuids });
  const described =
    handleType & platformBufferTypes
      ? { allocationSize: (exporter ?? payload).size, ...bufferFormats(source, handleType) }
      : {};
  const properties = { memoryTypeBits: allowedMemoryTypes(request.memoryTypeBits, source), ...described };
  return toDevice(host.host, gpu, 'MemoryHandleDescribed', { call, properties, outcome: outcome(undefined, warnings) });
}

/** A real sender puts the modifier, offsets and pitches in the message that carries the handle. This stands for that. */
export function findHandleLayout(host: BrokerState, { call, gpu }: FindHandleLayout): Next {
  const { origin, layoutOf: name = '', info } = call;
  const { payload } = findSource(host, findHandle(host, origin, name), { vuids: [] });
  const first = get(host.memories, payload.id)?.first;
  // A bind that merely came first in this run cannot have been in any message.
  const placement = knows(host, origin, first?.bound) ? first?.placement : undefined;
  const image = placement?.resource.image;
  if (!placement || !image || image.tiling === ImageTiling.OPTIMAL) {
    const hint = 'Its maker must bind an image with a modifier, or with linear tiling, before it sends the handle.';
    refuse(finding('invalid-image', [], `No layout came with ${name}.`, { hint }));
  }
  const { planes, modifier = LINEAR_MODIFIER } = placement.resource;
  const shift = (index: number) => (placement.plane === undefined || placement.plane === index ? placement.offset : 0);
  const explicit = {
    modifier,
    planes: planes.map((plane, index) => ({ ...plane, offset: plane.offset + shift(index), size: 0 })),
  };
  const format = info.format === Format.UNDEFINED ? image.format : info.format;
  const { width, height } = info.width === 0 ? image : info;
  return toDevice(host.host, gpu, 'CreateImage', {
    ...call,
    layoutOf: undefined,
    info: { ...info, format, width, height, explicit },
  });
}
