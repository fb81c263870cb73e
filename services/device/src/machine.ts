import { answerQueries, deviceFromBytes } from '@vkfarm/capabilities';
import {
  answer,
  applyDeviceRule,
  brokerReplies,
  deviceCalls,
  deviceLost,
  type GpuState,
  newGpuState,
  profileFor,
} from '@vkfarm/interop';
import { type ActorEvent, each, route } from '@vkfarm/runtime';
import { assertEvent, assign, setup } from 'xstate';

type Event = ActorEvent<
  | 'PlugGpu'
  | 'QueryDevice'
  | 'OpenDevice'
  | 'LoseDevice'
  | 'UpgradeDriver'
  | 'EndProcess'
  | keyof typeof deviceCalls
  | keyof typeof brokerReplies
>;

/**
 * A GPU is `unplugged` until it has a profile, and `idle` until a process creates a logical device on it. While it is
 * `lost`, so is each of its logical devices. A new one makes it `recovered`, and the old ones stay lost beside that.
 */
export const deviceMachine = setup({
  types: { context: {} as { gpu?: GpuState }, events: {} as Event },
  guards: {
    isStruck: ({ context, event }) => event.type === 'LoseDevice' && event.body.gpu === context.gpu?.identity.gpu,
  },
  actions: {
    reportLoss: ({ event }) => route(event.io, deviceLost()),
    plug: assign(({ event }) => {
      assertEvent(event, 'PlugGpu');
      return { gpu: newGpuState(event.body) };
    }),
    acknowledge: ({ event }) => route(event.io, answer()),
    answerQueries: ({ context, event }) => {
      assertEvent(event, 'QueryDevice');
      const { profile, identity } = context.gpu as GpuState;
      const device = deviceFromBytes(event.io.blob(profile));
      event.io.reply('DeviceAnswers', answerQueries(device, identity, event.body.queries));
    },
    applyRule: ({ context, event }) => {
      const state = context.gpu as GpuState;
      const capabilities = deviceFromBytes(event.io.blob(profileFor(state, event.body)));
      route(event.io, applyDeviceRule({ state, capabilities }, event));
    },
  },
}).createMachine({
  id: 'device',
  context: {},
  initial: 'unplugged',
  states: {
    unplugged: { on: { PlugGpu: { target: 'plugged', actions: ['plug', 'acknowledge'] } } },
    plugged: {
      initial: 'idle',
      on: {
        QueryDevice: { actions: 'answerQueries' },
        UpgradeDriver: { actions: 'applyRule' },
        LoseDevice: { actions: 'applyRule' },
      },
      states: {
        idle: { on: { OpenDevice: { target: 'inUse', actions: 'applyRule' } } },
        inUse: {
          initial: 'working',
          on: {
            OpenDevice: { actions: 'applyRule' },
            EndProcess: { actions: 'applyRule' },
            LoseDevice: { guard: 'isStruck', target: '.lost', actions: 'applyRule' },
            ...each(deviceCalls, { actions: 'applyRule' }),
            ...each(brokerReplies, { actions: 'applyRule' }),
          },
          states: {
            working: {},
            lost: {
              on: { Submit: { actions: 'reportLoss' }, OpenDevice: { target: 'recovered', actions: 'applyRule' } },
            },
            recovered: {},
          },
        },
      },
    },
  },
});
