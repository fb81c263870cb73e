import { alignUp } from '@vkfarm/capabilities';
import type {
  CreateOutsideMemory,
  OutsideImage,
  PlaneLayout,
  RemoteAddress,
  ResourceDescription,
} from '@vkfarm/protocol';
import { ImageTiling, ImageType } from '@vkfarm/vulkan';
import { get, put } from '../common/dict.js';
import { enforce, finding } from '../common/findings/finding.js';
import { memoryHandleType } from '../common/handle-types.js';
import { endOf, misfit, planeAt, planeShapes, sizedPlanes } from '../common/memory/planes.js';
import { answer, type Next } from '../common/next.js';
import { declareLayout } from './access/placements.js';
import { openHandle } from './handles/handles.js';
import { checkNameFree, giveName } from './handles/names.js';
import { shareWith } from './handles/references.js';
import type { OutsidePayload } from './handles/state.js';
import type { BrokerState } from './state.js';

const PAGE = 4096;

/** Makes memory as Direct3D, a camera, Android or QNX Screen would, and gives its maker a handle. */
export function createOutsideMemory(host: BrokerState, call: CreateOutsideMemory): Next {
  const { origin, adapter, keyedMutex, usage, memoryTypeBits } = call;
  const { name: type, carrier, systems } = memoryHandleType(call.handleType);
  enforce([!systems.includes(host.os) && finding('unsupported-handle-type', [], `There is no ${type} on ${host.os}.`)]);
  const resource = call.image && describe(call.image);
  const size = call.size ?? alignUp(resource?.size ?? 0, PAGE);
  if (resource?.image) {
    const reason =
      size < resource.size
        ? `they take ${resource.size} bytes of ${size}`
        : misfit(resource.image, resource.planes, false);
    enforce([!!reason && finding('invalid-image', [], `The planes of ${call.id} cannot hold it: ${reason}.`)]);
  }
  enforce([checkNameFree(host, call.name)]);

  const id = `${++host.serial}`;
  const target = { carrier, type, payload: id };
  host.trace?.push({ kind: 'created', payload: id, name: call.id, detail: 'memory from outside Vulkan' });
  openHandle(host, origin, call.id, target);
  // The one reference is the handle's where that owns it, and otherwise the maker's.
  const { process } = origin;
  const payload: OutsidePayload = {
    kind: 'outside',
    id,
    references: 1,
    process,
    size,
    resource,
    adapter,
    keyedMutex,
    usage,
    memoryTypeBits,
  };
  put(host.payloads, id, payload);
  shareWith(host, id, process);
  if (call.name !== undefined) giveName(host, origin, call.name, target);
  if (resource)
    declareLayout(host, {
      at: origin,
      id: '',
      payload: id,
      resource,
      offset: 0,
      importedAs: 0,
      external: true,
      dedicated: false,
    });
  return answer();
}

/** Stands on this host for memory that an RDMA address reaches on another. */
export function remotePayload(
  host: BrokerState,
  process: string,
  { host: home, payload, size }: RemoteAddress,
): OutsidePayload {
  const id = `${payload} on ${home}`;
  const known = get(host.payloads, id);
  return known?.kind === 'outside' ? known : { kind: 'outside', id, references: 0, process, size, remote: true };
}

function describe({
  format,
  width,
  height,
  layers,
  mipLevels,
  layout,
  paddedAlpha,
}: OutsideImage): ResourceDescription {
  const tiling = layout ? ImageTiling.DRM_FORMAT_MODIFIER : ImageTiling.OPTIMAL;
  const image = {
    ...{ format, type: ImageType['2D'], width, height, depth: 1, mipLevels, arrayLayers: layers, samples: 1, tiling },
    ...{ usage: 0, flags: 0, handleTypes: 0, modifiers: [], viewFormats: [], queueFamilies: [], paddedAlpha },
  };
  const packed: PlaneLayout[] = [];
  // Further mip levels add up to less than the first.
  const copies = layers * Math.min(mipLevels, 2);
  for (const { rowBytes, rows } of planeShapes(image))
    packed.push(planeAt(endOf(packed), rowBytes * rows * copies, rowBytes));
  const planes = layout?.planes.length ? sizedPlanes(image, layout.planes) : packed;
  return {
    image,
    planes,
    modifier: layout?.modifier,
    size: endOf(planes),
    alignment: 1,
    memoryTypeBits: 0,
    handleTypes: [],
    requiresDedicated: false,
  };
}
