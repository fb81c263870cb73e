// The instance's side of faults: it fails the calls that are due to fail, and finds the GPUs that a fault concerns.

import type { EndProcess, FailNext, LoseDevice, MessageType, Origin, UpgradeDriver } from '@vkfarm/protocol';
import { Result } from '@vkfarm/vulkan';
import { entries, get } from '../common/dict.js';
import { finding, outcome } from '../common/findings/finding.js';
import { answer, faulted, type Next, nextInTeardown, toBroker, toDevice } from '../common/next.js';
import type { InstanceState } from './state.js';

export const noSuchDevice = ({ device }: Origin): Next =>
  answer(
    outcome(Result.ERROR_VALIDATION_FAILED, [
      finding('invalid-object', [], `The logical device ${device || 'default'} was never created.`),
    ]),
  );

export function failNext(instance: InstanceState, call: FailNext): Next {
  instance[call.import ? 'importFails' : 'allocationFails'] = true;
  return answer();
}

/** A call that fails here never reaches the broker, so an import leaves its handle with the application. */
export function dueFailure(instance: InstanceState, type: MessageType): Next | undefined {
  if (instance.allocationFails && type === 'AllocateMemory') {
    instance.allocationFails = false;
    return faulted(Result.ERROR_OUT_OF_DEVICE_MEMORY, 'the allocation was made to fail');
  }
  if (instance.importFails && (type === 'ImportMemory' || type === 'ImportSync')) {
    instance.importFails = false;
    return faulted(Result.ERROR_INVALID_EXTERNAL_HANDLE, 'the import was made to fail');
  }
  return undefined;
}

export const strikeGpu =
  (type: 'LoseDevice' | 'UpgradeDriver') =>
  ({ host, devices }: InstanceState, call: LoseDevice | UpgradeDriver): Next => {
    const gpu = call.gpu ?? get(devices, call.origin.device);
    return gpu === undefined ? noSuchDevice(call.origin) : toDevice(host, gpu, type, { ...call, gpu });
  };

export function endProcess({ host, devices }: InstanceState, call: EndProcess): Next {
  if (!call.teardown) return toBroker(host, 'EndProcess', call);
  return nextInTeardown(host, call, {
    ...call.teardown,
    devices: entries(devices).map(([device, gpu]) => ({ device, gpu })),
  });
}
