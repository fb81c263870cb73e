import type { Message, Messages, MessageType } from '@vkfarm/protocol';
import type { AnyStateMachine } from 'xstate';

export const serviceNames = ['instance', 'device', 'broker', 'scheduler', 'worker'] as const;
export type ServiceName = (typeof serviceNames)[number];

/** KIND/RUN/NAME, made by `address`. The kind is a service name, or `client`. */
export type Address = string;

export function address(kind: ServiceName | 'client', run: string, name: string): Address {
  return `${kind}/${run}/${name}`;
}

export interface SendOptions {
  /** Hashes from `Session.putBlob`. The receiver can read them with `Io.blob` from this message on. */
  blobs?: string[];
}

/** What an actor may do while it handles one message. All that it sends leaves together, or not at all. */
export interface Io {
  readonly self: Address;
  readonly from: Address;
  /**
   * Sends on behalf of the current call: the receiver's `reply` answers the same caller. Messages from one sender to
   * one receiver keep their order. Over Redis, messages on different paths can overtake each other.
   */
  send<T extends MessageType>(to: Address, type: T, body: Messages[T], options?: SendOptions): void;
  /** Answers the client whose call led to this message. */
  reply<T extends MessageType>(type: T, body: Messages[T]): void;
  /** Hands a message to any one worker. It may run twice, but one result comes back to this actor, in any order. */
  dispatch<T extends MessageType>(type: T, body: Messages[T], options?: SendOptions): void;
  blob(hash: string): Uint8Array;
}

/** The xstate event for a message. */
export type ActorEvent<T extends MessageType> = Message<T> & { io: Io };

/**
 * A kind of actor. One is started, without input, by the first message to its address, and dropped at a final
 * state or when its session closes. Its context may be changed in place. It must be
 * deterministic: no clock, timer, promise or unseeded randomness. A message that the current state does not
 * accept, or an action that throws, answers the caller with a `Fault`.
 */
export interface ActorService {
  readonly name: Exclude<ServiceName, 'worker'>;
  readonly machine: AnyStateMachine;
  /** Names an actor for the dashboard, from its context. Without a label it is only counted. */
  readonly label?: (context: unknown, blob: (hash: string) => Uint8Array | undefined) => ActorLabel | undefined;
}

export interface ActorLabel {
  host: string;
  gpu?: string | undefined;
  /** A host's operating system, or a GPU's device name. */
  detail: string;
}

/** Stateless work. It may run twice, on any worker. */
export interface TaskService {
  readonly name: 'worker';
  /** The URL of a module whose default export is a `TaskHandler`, so that threads can load it. */
  readonly module: string;
}

/** A thread gives it one task at a time. */
export type TaskHandler = (message: Message, blob: (hash: string) => Uint8Array) => Message | Promise<Message>;

export type Service = ActorService | TaskService;

/** One run's view of the farm. Its actors and blobs live until it closes. */
export interface Session {
  /** Unique among all runs on the farm. */
  readonly run: string;
  /** This client's address, for actors to send to. */
  readonly self: Address;
  /** Stores bytes for actors to read, and gives their hash. Cheap when given the same array again. */
  putBlob(bytes: Uint8Array): Promise<string>;
  /**
   * Resolves with the reply. Rejects with `InfrastructureError` on a `Fault`, or when the farm cannot answer. A run that
   * the farm has lost must be opened and played anew, as `replaying` does.
   *
   * Calls to one instance take effect in the order in which they were made, awaited or not. They reach the broker by
   * different paths, so each leaves only once the one before it has its reply or `Fault`. A Vulkan wait is answered
   * at once, and holds nothing up. Calls to any other address leave at once.
   */
  call<T extends MessageType>(to: Address, type: T, body: Messages[T], options?: SendOptions): Promise<Message>;
  /** Sends at once, ahead of any queued calls, and expects no reply. A `Fault` that it causes goes to `listen`. */
  send<T extends MessageType>(to: Address, type: T, body: Messages[T], options?: SendOptions): void;
  /** Receives what is sent to `self` other than replies, in each sender's order, and failures of the farm. */
  listen(onMessage: (message: Message) => void, onFailure: (error: Error) => void): void;
  close(): Promise<void>;
}

/** A sweep as the farm's dashboard shows it, however many sessions it takes. */
export interface Announcement {
  update(progress: { done: number; total: number }): void;
  end(): void;
}

export interface Transport {
  /** On a farm, names this client in logs and on the dashboard. The name of each session starts with it. */
  readonly runId?: string;
  /** On a farm, shows a sweep on the dashboard. `cancel` is called when someone there asks for its end. */
  announce?(name: string, cancel: () => void): Announcement;
  /** Rejects with `InfrastructureError` when one of the services has no live host. The dashboard shows `title`. */
  open(needs: readonly ServiceName[], title?: string): Promise<Session>;
  close(): Promise<void>;
}
