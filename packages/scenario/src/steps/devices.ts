import { extensionSchema, names, versionSchema } from '@vkfarm/vulkan';
import { z } from 'zod';
import { api, count, name, peerApiName } from '../fields.js';
import { gpuList } from '../groups.js';
import { step } from './step.js';

const createInstance = step(
  { id: name, apiVersion: versionSchema.optional(), extensions: z.array(extensionSchema).optional() },
  (args, scope) => ({
    type: 'CreateInstance',
    subject: args.id,
    body: { ...scope.instanceRequest(args), id: scope.devices.defineInstance(args.id) },
  }),
  'id',
);

const createDevice = step(
  { id: name, gpu: name.optional(), group: gpuList.optional(), instance: name.optional(), api },
  ({ id, gpu, group, instance, api }, scope) => {
    const gpus = group?.map((each) => scope.devices.gpu(each, 'group'));
    const named = gpu === undefined ? gpus?.[0] : scope.devices.gpu(gpu, 'gpu');
    const settings = scope.devices.settings(named, gpus);
    const body = {
      ...settings,
      // The first device's lists were made for its own instance and API.
      ...((instance ?? api) !== undefined && { extensions: undefined, features: undefined }),
      instance: scope.devices.instance(instance),
      api: api === undefined ? settings.api : peerApiName(api),
    };
    scope.devices.define(id);
    return { type: 'CreateDevice', subject: id, body };
  },
  'id',
);

const getQueue = step(
  { id: name, family: count.max(63).optional(), flags: names.queue.maskSchema.optional(), index: count.default(0) },
  ({ id, family, flags = 0, index }, scope) => ({
    type: 'GetQueue',
    subject: id,
    body: { id: scope.defineResult('queue', id), family, flags, index },
  }),
);

export const deviceSteps = { createInstance, createDevice, getQueue };
