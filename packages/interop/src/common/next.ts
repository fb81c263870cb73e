import type { EndProcess, Finding, Message, Messages, MessageType, Origin, Outcome, Teardown } from '@vkfarm/protocol';
import { Result } from '@vkfarm/vulkan';
import { finding, outcome, Refusal } from './findings/finding.js';

/** The one message that a rule sends on. A call is a chain of them, which ends at its caller. */
export interface Next {
  to: 'caller' | 'instance' | 'device' | 'broker';
  /** The name of the actor. */
  name: string;
  message: Message;
}

function next<T extends MessageType>(to: Next['to'], name: string, type: T, body: Messages[T]): Next {
  return { to, name, message: { type, body } as Message };
}

export const answer = (body: Outcome = outcome()): Next => next('caller', '', 'Outcome', body);

export const toInstance = <T extends MessageType>(process: string, type: T, body: Messages[T]): Next =>
  next('instance', process, type, body);

export const toBroker = <T extends MessageType>(host: string, type: T, body: Messages[T]): Next =>
  next('broker', host, type, body);

export const toDevice = <T extends MessageType>(host: string, gpu: string, type: T, body: Messages[T]): Next =>
  next('device', gpuActorName(host, gpu), type, body);

/** The broker's refusal of an object that the GPU has already made, and must take back. */
export const refuseObject = (host: string, gpu: string, origin: Origin, id: string, why: Finding): Next =>
  toDevice(host, gpu, 'ObjectRefused', { origin, id, outcome: outcome(Result.ERROR_VALIDATION_FAILED, [why]) });

export const gpuActorName = (host: string, gpu: string): string => `${host.length}:${host}:${gpu}`;

/** For each message type, the rule that handles it: check first, then record. */
export type Rules<Subject> = { [T in MessageType]?: (subject: Subject, body: Messages[T]) => Next };

export const applyRule = <Subject>(rules: Rules<Subject>, subject: Subject, message: Message): Next =>
  guarded(message, () => (rules[message.type] as (subject: Subject, body: unknown) => Next)(subject, message.body));

/** A rule that throws fails its own call, and the actor goes on serving the others. */
export function guarded({ type }: Message, rule: () => Next): Next {
  try {
    return rule();
  } catch (thrown) {
    if (thrown instanceof Refusal) return answer(thrown.outcome);
    const message = `vkfarm failed on this ${type}: ${thrown instanceof Error ? thrown.message : thrown}`;
    return answer(outcome(Result.ERROR_UNKNOWN, [finding('internal-error', [], message)]));
  }
}

/** The answer to a valid call that a fault has made fail. */
export const faulted = (result: number, reason: string): Next => answer({ ...outcome(result), reason, fault: true });

export const deviceLost = (): Next => faulted(Result.ERROR_DEVICE_LOST, 'its device has been lost');

/** Passes the end of a process to the GPU of its next logical device, and at last to the broker. */
export function nextInTeardown(host: string, call: EndProcess, teardown: Teardown): Next {
  const next = teardown.devices[teardown.done];
  const body = { ...call, teardown };
  return next ? toDevice(host, next.gpu, 'EndProcess', body) : toBroker(host, 'EndProcess', body);
}

export const deviceKey = ({ process, device }: Pick<Origin, 'process' | 'device'>): string =>
  `${process.length}:${process}:${device}`;

/** The origin of the call that a message belongs to. */
export function callerOf(body: object): Origin | undefined {
  const { origin, call } = body as { origin?: Origin; call?: { origin: Origin } };
  return origin ?? call?.origin;
}
