import { InfrastructureError } from '@vkfarm/input';
import {
  type Fault,
  type Message,
  type Messages,
  type MessageType,
  openEnvelope,
  readEnvelope,
} from '@vkfarm/protocol';
import { kindOf, type Post, post } from './post.js';
import { RunLost } from './replay.js';
import { type Address, address, type SendOptions, type Session } from './types.js';

interface Call {
  to: Address;
  resolve(reply: Message): void;
  reject(error: Error): void;
}

function faultError(fault: Fault): InfrastructureError {
  return new (fault.code === 'lost' ? RunLost : InfrastructureError)(fault.message, { cause: fault });
}

/** The client's half of a session, whatever carries its messages: matches replies to calls and feeds the listener. */
export abstract class ClientSession implements Session {
  readonly run: string;
  readonly self: Address;
  readonly #calls = new Map<number, Call>();
  /** For each instance with a call in flight, the calls that wait behind it. */
  readonly #queued = new Map<Address, Post[]>();
  #lastCallId = 0;
  #listener: { onMessage(message: Message): void; onFailure(error: Error): void } | undefined;
  /** What arrived before anyone listened. */
  readonly #unheard: (Message | Error)[] = [];
  #ended: Error | 'closed' | undefined;

  constructor(run: string) {
    this.run = run;
    this.self = address('client', run, 'main');
  }

  abstract putBlob(bytes: Uint8Array): Promise<string>;
  protected abstract transmit(post: Post): void;
  protected abstract release(): Promise<void> | void;

  protected get ended(): boolean {
    return this.#ended !== undefined;
  }

  protected get waiting(): boolean {
    return this.#calls.size > 0;
  }

  protected get listening(): boolean {
    return this.#listener !== undefined;
  }

  call<T extends MessageType>(to: Address, type: T, body: Messages[T], options?: SendOptions): Promise<Message> {
    return new Promise((resolve, reject) => {
      this.requireOpen();
      const callId = ++this.#lastCallId;
      const sealed = this.#seal(to, callId, { type, body } as Message, options);
      this.#calls.set(callId, { to, resolve, reject });
      const queue = this.#queued.get(to);
      if (queue) return void queue.push(sealed);
      if (kindOf(to) === 'instance') this.#queued.set(to, []);
      this.transmit(sealed);
    });
  }

  send<T extends MessageType>(to: Address, type: T, body: Messages[T], options?: SendOptions): void {
    if (!this.#ended) this.transmit(this.#seal(to, 0, { type, body } as Message, options));
  }

  listen(onMessage: (message: Message) => void, onFailure: (error: Error) => void): void {
    this.#listener = { onMessage, onFailure };
    for (const item of this.#unheard.splice(0)) this.#tell(item);
  }

  async close(): Promise<void> {
    if (this.#ended === 'closed') return;
    this.#ended = 'closed';
    if (this.waiting) this.rejectCalls(new InfrastructureError('The session closed before the answer came.'));
    await this.release();
  }

  /** Takes an envelope addressed to this client. */
  receive(post: Post | Uint8Array): void {
    if (this.#ended) return;
    try {
      const envelope = post instanceof Uint8Array ? readEnvelope(post) : post;
      const message = openEnvelope(envelope);
      const fault = message.type === 'Fault' ? faultError(message.body) : undefined;
      if (fault && envelope.from === '') this.fail(fault);
      else if (envelope.replyTo === '' && envelope.callId !== 0) this.#answer(envelope.callId, fault ?? message);
      else this.#tell(fault ?? message);
    } catch (cause) {
      this.fail(new InfrastructureError(`The farm's answer cannot be read: ${(cause as Error).message}`, { cause }));
    }
  }

  /** Ends the session because the farm cannot serve it. */
  fail(error: Error): void {
    if (this.#ended) return;
    this.#ended = error;
    this.rejectCalls(error);
    this.#tell(error);
  }

  protected requireOpen(): void {
    if (this.#ended) throw this.#ended === 'closed' ? new InfrastructureError('The session is closed.') : this.#ended;
  }

  protected rejectCalls(error: Error): void {
    for (const call of this.#calls.values()) call.reject(error);
    this.#calls.clear();
    this.#queued.clear();
  }

  #seal(to: Address, callId: number, message: Message, options: SendOptions | undefined): Post {
    try {
      return post({ to, from: this.self, replyTo: this.self, callId, blobs: options?.blobs ?? [] }, message);
    } catch (cause) {
      throw new InfrastructureError(`Cannot send ${message.type}: ${(cause as Error).message}`, { cause });
    }
  }

  #answer(callId: number, outcome: Message | Error): void {
    const call = this.#calls.get(callId);
    this.#calls.delete(callId);
    // A second answer means nothing, but a fault after the answer still has to be heard.
    if (!(outcome instanceof Error)) call?.resolve(outcome);
    else if (call) call.reject(outcome);
    else this.#tell(outcome);
    if (call) this.#transmitNext(call.to);
  }

  #transmitNext(to: Address): void {
    const next = this.#queued.get(to)?.shift();
    if (next) this.transmit(next);
    else this.#queued.delete(to);
  }

  #tell(item: Message | Error): void {
    if (!this.#listener) this.#unheard.push(item);
    else if (item instanceof Error) this.#listener.onFailure(item);
    else {
      try {
        this.#listener.onMessage(item);
      } catch (error) {
        this.fail(error instanceof Error ? error : new Error(String(error)));
      }
    }
  }
}
