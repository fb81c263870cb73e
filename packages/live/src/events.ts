// Reads the layer's events from every process, and puts them in the order that they happened.
import { setImmediate } from 'node:timers/promises';
import type { Connection, Receiver } from '@vkfarm/native';
import protobuf from 'protobufjs/light.js';
import type { Event, Hello, Verdict } from './generated/messages.js';
import { schema } from './generated/schema.js';

import { RecentMap } from './recent.js';

const root = protobuf.Root.fromJSON(JSON.parse(schema));
const [eventType, verdictType] = [root.lookupType('Event'), root.lookupType('Verdict')];

/** The layer puts the time last: a tag, and a double. */
const [TIME_TAG, TIME_BYTES] = [9, 9];
const [EVENTS_REMEMBERED, LARGEST_REMEMBERED] = [256, 512];

/** A loop sends the same bytes each turn, but for the time. It gets the same event, which must not be changed. */
function eventDecoder(): (message: Buffer) => [event: Event, time: number] {
  const recent = new RecentMap<string, Event>(EVENTS_REMEMBERED);
  return (message) => {
    const end = message.length - TIME_BYTES;
    const key = message[end] === TIME_TAG && end <= LARGEST_REMEMBERED ? message.toString('latin1', 0, end) : undefined;
    const known = key && recent.get(key);
    if (known) return [known, message.readDoubleLE(end + 1)];
    const event = eventType.decode(message) as unknown as Event;
    if (key && event.time === message.readDoubleLE(end + 1)) recent.set(key, event);
    return [event, event.time];
  };
}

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

/** A program is not held up while the model learns its loop. The backlog is in bytes of events. */
const [READ_EVERY_MS, MAX_BACKLOG] = [2, 2 ** 20];

interface Waiting {
  time: number;
  connection: Connection;
  source: Source /** Absent at the end of the connection. */;
  event: Event | undefined;
  error?: Error | undefined;
}

/**
 * A process stamps an event, writes it, and only then goes on. So once every socket has been read, the events with
 * earlier stamps are all here, but for those whose calls had not yet had any effect.
 */
export class EventOrder {
  /** How many processes are connected. */
  open = 0;
  #waiting: Waiting[] = [];
  #backlog = 0;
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
    const decode = eventDecoder();
    this.open++;
    return {
      receive: (message) => {
        const [event, time] = decode(message);
        if (!source) {
          if (!event.hello) throw new Error('its first message is not a greeting');
          source = { hello: event.hello, answer: (result) => send({ result }) };
          send({ simulated: this.simulated });
        }
        // A process in a time namespace has another clock.
        last = Math.max(last, Math.min(time || 0, now()));
        this.#backlog += message.length;
        this.#add({ time: last, connection, source, event });
      },
      closed: (error) => {
        this.open--;
        if (source) this.#add({ time: now(), connection, source, event: undefined, error });
      },
    };
  }

  /** Resolves when all that has arrived has been handled, and rejects if the handler has. */
  async drained(): Promise<void> {
    await this.#draining;
    if (this.#failure) throw this.#failure.error;
  }

  #add(waiting: Waiting): void {
    this.#waiting.push(waiting);
    this.#draining ??= this.#drain();
  }

  /** Past the backlog, no socket is read until this run of events is handled, so a program waits at its full socket. */
  async #drain(): Promise<void> {
    while (this.#waiting.length > 0) {
      const cutoff = now();
      // Between two of these, Node.js reads every socket.
      await setImmediate();
      await setImmediate();
      const due = this.#waiting.filter(({ time }) => time <= cutoff).sort((a, b) => a.time - b.time);
      this.#waiting = this.#waiting.filter(({ time }) => time > cutoff);
      this.#backlog = 0;
      let lastRead = performance.now();
      for (const [index, { connection, source, event, error }] of due.entries()) {
        if (index % 8 === 7 && performance.now() > lastRead + READ_EVERY_MS && this.#backlog < MAX_BACKLOG) {
          await setImmediate();
          lastRead = performance.now();
        }
        try {
          if (!this.#failure) await (event ? this.handler.handle(source, event) : this.handler.end(source, error));
        } catch (cause) {
          this.#failure = { error: cause };
        }
        // Nobody is left waiting for a verdict that will not come.
        if (this.#failure) connection.close();
      }
    }
    this.#draining = undefined;
  }
}
