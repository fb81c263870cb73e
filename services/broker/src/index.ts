import type { BrokerState } from '@vkfarm/interop';
import type { ActorService } from '@vkfarm/runtime';
import { brokerMachine } from './machine.js';

export const brokerService: ActorService = {
  name: 'broker',
  machine: brokerMachine,
  label(context) {
    const { host } = context as { host?: BrokerState };
    return host && { host: host.host, detail: host.os };
  },
};
