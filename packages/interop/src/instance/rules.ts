import type { CreateDevice, CreateInstance, DeviceCreated, Message, Origin, StartProcess } from '@vkfarm/protocol';
import { get, put } from '../common/dict.js';
import { checkExtensions } from '../common/extensions.js';
import { answer, type Next, type Rules, toBroker, toDevice } from '../common/next.js';
import { dueFailure, endProcess, failNext, noSuchDevice, strikeGpu } from './faults.js';
import { checkSpan, enumerateGroups } from './groups.js';
import { pickGpu } from './pick.js';
import { findInstance, type InstanceState } from './state.js';

function startProcess(instance: InstanceState, call: StartProcess): Next {
  instance.host = call.host;
  return toBroker(call.host, 'StartProcess', call);
}

function createInstance(instance: InstanceState, call: CreateInstance): Next {
  const { gpus, apiVersion, extensions, offered } = call;
  const names = extensions?.names ?? [];
  const api = { version: apiVersion ?? Number.POSITIVE_INFINITY, extensions: names };
  checkExtensions({ type: 'instance', names, offered: (name) => offered.includes(name), api });
  put(instance.instances, call.id, { gpus, apiVersion, extensions });
  return answer();
}

function createDevice(instance: InstanceState, call: CreateDevice): Next {
  const { gpus, apiVersion, extensions } = findInstance(instance, call.instance);
  const gpu = pickGpu(gpus, call);
  checkSpan(gpus, gpu, call);
  return toDevice(instance.host, gpu, 'OpenDevice', {
    call: { ...call, gpu },
    apiVersion,
    instanceExtensions: extensions,
  });
}

function deviceCreated(instance: InstanceState, { origin, gpu, outcome }: DeviceCreated): Next {
  put(instance.devices, origin.device, gpu);
  return answer(outcome);
}

/** The faults that a process can bring about, with or without a logical device. */
export const faultCalls = {
  FailNext: failNext,
  LoseDevice: strikeGpu('LoseDevice'),
  UpgradeDriver: strikeGpu('UpgradeDriver'),
} satisfies Rules<InstanceState>;

export const instanceRules: Rules<InstanceState> = {
  StartProcess: startProcess,
  CreateInstance: createInstance,
  CreateDevice: createDevice,
  DeviceCreated: deviceCreated,
  EnumerateGroups: enumerateGroups,
  EndProcess: endProcess,
  ...faultCalls,
};

export function passToDevice(instance: InstanceState, { type, body }: Message): Next {
  const { origin } = body as { origin: Origin };
  const gpu = get(instance.devices, origin.device);
  if (gpu === undefined) return noSuchDevice(origin);
  return dueFailure(instance, type) ?? toDevice(instance.host, gpu, type, body);
}

export const passToSystem = ({ host }: InstanceState, { type, body }: Message): Next => toBroker(host, type, body);
