import type { GroupBinding, GroupSubmit } from '@vkfarm/protocol';
import { names } from '@vkfarm/vulkan';
import { z } from 'zod';
import { count, name, rectangle } from '../fields.js';
import { gpuList } from '../groups.js';
import { step } from './step.js';

export const deviceMask = count.describe('Bit i stands for the GPU at device index i').optional();

/** What a bind takes on a device of several GPUs. */
export const groupBindShape = {
  deviceIndices: z.array(count).max(1024).optional(),
  splitRegions: z.array(rectangle).max(1024).describe('Each is [x, y, width, height]').optional(),
};

export const groupBinding = ({
  deviceIndices,
  splitRegions,
}: z.output<z.ZodObject<typeof groupBindShape>>): GroupBinding | undefined =>
  (deviceIndices ?? splitRegions) && { deviceIndices: deviceIndices ?? [], splitRegions: splitRegions ?? [] };

/** What a submit takes on a device of several GPUs. */
export const groupSubmitShape = {
  deviceMask,
  semaphoreDeviceIndex: count.optional(),
  access: z.enum(['copy', 'generic']).optional(),
};

export const groupSubmit = ({ deviceMask, semaphoreDeviceIndex, access }: GroupSubmit): GroupSubmit | undefined =>
  (deviceMask ?? semaphoreDeviceIndex ?? access) === undefined
    ? undefined
    : { deviceMask, semaphoreDeviceIndex, access };

const enumerateGroups = step({ gives: z.array(gpuList), instance: name.optional() }, ({ gives, instance }, scope) => ({
  type: 'EnumerateGroups',
  subject: '',
  body: {
    instance: scope.devices.instance(instance),
    expected: gives.map((gpus) => ({ gpus: gpus.map((each) => scope.devices.gpu(each, 'gives')) })),
  },
}));

const getPeerMemoryFeatures = step(
  {
    heapIndex: count,
    localDeviceIndex: count,
    remoteDeviceIndex: count,
    gives: names.peerMemoryFeature.maskSchema.optional(),
  },
  ({ heapIndex, localDeviceIndex, remoteDeviceIndex, gives }) => ({
    type: 'GetPeerMemoryFeatures',
    subject: '',
    body: { heapIndex, localDeviceIndex, remoteDeviceIndex, expected: gives },
  }),
);

export const groupSteps = { enumerateGroups, getPeerMemoryFeatures };
