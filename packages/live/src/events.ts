// Reads the layer's events from every process, and puts them in the order that they happened.
import { setImmediate } from 'node:timers/promises';
import type { Connection, Receiver } from '@vkfarm/native';
import protobuf from 'protobufjs/light.js';
import type { Event, Hello, Verdict } from './generated/messages.js';
import { schema } from './generated/schema.js';

const root = protobuf.Root.fromJSON(JSON.parse(schema));
const [eventType, verdictType] = [root.lookupType('Event'), root.lookupType('Verdict')];

/** One connection of the layer. A process has a new one after each exec. */
export interface Source {
  hello: Hello;
  answer(result: number): void;
}

export interface EventHandler {
  handle(source: Source, event: Event): Promise<void>;
  /** `error` says what was wrong with its messages. */
  end(source: Source, error: Error | undefined): Promise<void>;
}

/** CLOCK_MONOTONIC in microseconds, as in an event. */
const now = () => Number(process.hrtime.bigint()) / 1000;

/**
 * A process stamps an event, writes it, and only then goes on. So once every socket has been read, the events with
 * earlier stamps are all here, but for those whose calls had not yet had any effect.
 */
export class EventOrder {
  /** How many processes are connected. */
  open = 0;
  #waiting: { time: number; handle(): Promise<void> }[] = [];
  #draining: Promise<void> | undefined;
  #failure: { error: unknown } | undefined;

  constructor(
    private readonly handler: EventHandler,
    private readonly simulated: boolean,
  ) {}

  accept(connection: Connection): Receiver {
    const send = (verdict: Partial<Verdict>) => connection.send(verdictType.encode(verdict).finish());
    let source: Source | undefined;
    let last = 0;
    this.open++;
    return {
      receive: (message) => {
        const event = eventType.decode(message) as unknown as Event;
        if (!source) {
          if (!event.hello) throw new Error('its first message is not a greeting');
          source = { hello: event.hello, answer: (result) => send({ result }) };
          send({ simulated: this.simulated });
        }
        const from = source;
        // A process in a time namespace has another clock.
        last = Math.max(last, Math.min(event.time || 0, now()));
        this.#add(last, async () => {
          // Nobody is left waiting for a verdict that will not come.
          if (this.#failure) connection.close();
          else await this.handler.handle(from, event);
        });
      },
      closed: (error) => {
        const from = source;
        this.open--;
        if (from) this.#add(now(), async () => (this.#failure ? undefined : this.handler.end(from, error)));
      },
    };
  }

  /** Resolves when all that has arrived has been handled, and rejects if the handler has. */
  async drained(): Promise<void> {
    await this.#draining;
    if (this.#failure) throw this.#failure.error;
  }

  #add(time: number, handle: () => Promise<void>): void {
    this.#waiting.push({ time, handle });
    this.#draining ??= this.#drain();
  }

  /** Handling an event reads no socket, so a program that outruns the model waits at its full socket. */
  async #drain(): Promise<void> {
    while (this.#waiting.length > 0) {
      const cutoff = now();
      // Between two of these, Node.js reads every socket.
      await setImmediate();
      await setImmediate();
      const due = this.#waiting.filter(({ time }) => time <= cutoff).sort((a, b) => a.time - b.time);
      this.#waiting = this.#waiting.filter(({ time }) => time > cutoff);
      for (const { handle } of due) {
        await handle().catch((error) => {
          this.#failure ??= { error };
          return handle();
        });
      }
    }
    this.#draining = undefined;
  }
}
