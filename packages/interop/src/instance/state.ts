import type { DeviceIdentity, NameList } from '@vkfarm/protocol';
import { type Dict, get } from '../common/dict.js';
import { finding, refuse } from '../common/findings/finding.js';
/** A VkInstance. */
export interface Instance {
  /** The GPUs that it can see, in enumeration order. */
  gpus: DeviceIdentity[];
  apiVersion?: number | undefined;
  extensions?: NameList | undefined;
}

/** All that one process's instance actor remembers. */
export interface InstanceState {
  host: string;
  instances: Dict<Instance>;
  /** The GPU of each logical device. */
  devices: Dict<string>;
  /** Faults that wait for their call. */
  allocationFails?: boolean;
  importFails?: boolean;
}

export const newInstanceState = (): InstanceState => ({ host: '', instances: {}, devices: {} });

export const findInstance = ({ instances }: InstanceState, id = ''): Instance =>
  get(instances, id) ?? refuse(finding('invalid-object', [], `The instance ${id || 'default'} was never created.`));
