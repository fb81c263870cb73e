import {
  applyRule,
  deviceCalls,
  faultCalls,
  type InstanceState,
  instanceRules,
  newInstanceState,
  passToDevice,
  passToSystem,
  systemCalls,
} from '@vkfarm/interop';
import { type ActorEvent, each, route } from '@vkfarm/runtime';
import { setup } from 'xstate';

type Calls = keyof typeof deviceCalls | keyof typeof systemCalls | keyof typeof faultCalls | 'EnumerateGroups';
type Event = ActorEvent<'StartProcess' | 'CreateInstance' | 'CreateDevice' | 'DeviceCreated' | 'EndProcess' | Calls>;

/** While it runs, a process may make any call in any order. One on an instance or device that it lacks is a finding. */
export const instanceMachine = setup({
  types: { context: {} as InstanceState, events: {} as Event },

  actions: {
    applyRule: ({ context, event }) => route(event.io, applyRule(instanceRules, context, event)),
    passToDevice: ({ context, event }) => route(event.io, passToDevice(context, event)),
    passToSystem: ({ context, event }) => route(event.io, passToSystem(context, event)),
  },
}).createMachine({
  id: 'instance',
  context: newInstanceState,
  initial: 'starting',
  states: {
    starting: { on: { StartProcess: { target: 'running', actions: 'applyRule' } } },
    running: {
      on: {
        EndProcess: { target: 'ended', actions: 'applyRule' },
        CreateInstance: { actions: 'applyRule' },
        EnumerateGroups: { actions: 'applyRule' },
        CreateDevice: { actions: 'applyRule' },
        DeviceCreated: { actions: 'applyRule' },
        ...each(faultCalls, { actions: 'applyRule' }),
        ...each(systemCalls, { actions: 'passToSystem' }),
        ...each(deviceCalls, { actions: 'passToDevice' }),
      },
    },
    ended: {},
  },
});
