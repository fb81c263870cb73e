// Sends a sweep's work to the farm a few profiles at a time. Each wave is a run with a scheduler of its own, and its
// blobs go when it ends, so neither this process nor Redis nor a worker ever holds a whole fleet.
import { InfrastructureError } from '@vkfarm/input';
import type { StartSweep, SweepRange, SweepSpace } from '@vkfarm/protocol';
import { address, replaying, type Session, type Transport } from '@vkfarm/runtime';
import { batchSize } from './batch-size.js';
import type { Intake } from './intake.js';
import { type PlannedDevice, profileBytes } from './read-device.js';
import { blockLength, joinRanges, rangeId, spaceId, splitRange } from './space.js';

const profilesPerWave = 32;
/** The second keeps the workers busy while the first ends. */
const wavesAtOnce = 2;

/** What is left to ask of one profile. */
export interface Work {
  device: PlannedDevice;
  ranges: SweepRange[];
}

export interface WaveOptions {
  /** Aborting rejects with the signal's reason, and leaves a folder that can be resumed. */
  signal?: AbortSignal | undefined;
  batchBlocks?: number;
  window?: number;
}

/** Resolves when the scheduler has had every batch acknowledged. */
function collect(session: Session, start: StartSweep, intake: Intake, signal: AbortSignal, taken: Set<string>) {
  const scheduler = address('scheduler', session.run, 'sweep');
  return new Promise<void>((resolve, reject) => {
    let ended = false;
    const end = (settle: () => void) => {
      if (ended) return;
      ended = true;
      signal.removeEventListener('abort', abort);
      settle();
    };
    const cancel = (reason: unknown) =>
      end(() => {
        reject(reason);
        session.send(scheduler, 'CancelSweep', {});
      });
    const abort = () => cancel(signal.reason);
    const fail = (reason: string) => end(() => reject(new InfrastructureError(`The sweep failed: ${reason}`)));

    signal.throwIfAborted();
    signal.addEventListener('abort', abort);
    session.listen(({ type, body }) => {
      if (ended) return;
      if (type === 'BatchEvaluated') {
        try {
          const { batch, blocks } = body;
          intake.take(blocks, () => ended || session.send(scheduler, 'AcknowledgeBatch', { batch }));
          for (const { range } of blocks) taken.add(rangeId(range));
        } catch (error) {
          cancel(error);
        }
      } else if (type === 'SweepEnded' && body.ending === 'finished') end(resolve);
      else if (type === 'SweepEnded') fail(body.reason || `it was ${body.ending}`);
    }, cancel);
    session.send(scheduler, 'StartSweep', start);
  });
}

export class Waves {
  readonly #transport: Transport;
  readonly #spaces: SweepSpace[];
  readonly #intake: Intake;
  readonly #options: WaveOptions;
  readonly #waiting: Work[] = [];
  readonly #running = new Set<Promise<void>>();
  /** Aborted with the first failure, which ends every wave. */
  readonly #stop = new AbortController();
  readonly #abort = () => this.#stop.abort(this.#options.signal?.reason);

  constructor(transport: Transport, spaces: SweepSpace[], intake: Intake, options: WaveOptions) {
    options.signal?.throwIfAborted();
    options.signal?.addEventListener('abort', this.#abort);
    this.#transport = transport;
    this.#spaces = spaces;
    this.#intake = intake;
    this.#options = options;
  }

  add(work: Work[]): void {
    for (const item of work) if (item.ranges.length > 0) this.#waiting.push(item);
    while (this.#waiting.length > 0 && this.#running.size < wavesAtOnce && !this.#stop.signal.aborted) {
      const wave = this.#run(this.#waiting.splice(0, profilesPerWave))
        .catch((error) => this.#stop.abort(error))
        .then(() => {
          this.#running.delete(wave);
          this.add([]);
        });
      this.#running.add(wave);
    }
  }

  /** Resolves when all that was added is stored. */
  async finished(): Promise<void> {
    while (this.#running.size > 0) await Promise.all(this.#running);
    this.#stop.signal.throwIfAborted();
  }

  /** Cancels what is under way. */
  async close(): Promise<void> {
    this.#options.signal?.removeEventListener('abort', this.#abort);
    this.#stop.abort();
    await Promise.all(this.#running);
  }

  /** If the farm loses the wave, a new one asks for the blocks that have not come. */
  #run(wave: Work[]): Promise<void> {
    const taken = new Set<string>();
    let takenBefore = 0;
    const blocksOf = (range: SweepRange) =>
      splitRange(range, blockLength(this.#spaces.find((space) => spaceId(space) === range.space) as SweepSpace));
    return replaying(
      async () => {
        takenBefore = taken.size;
        const all = wave.flatMap((work) => work.ranges);
        const ranges =
          taken.size > 0 ? joinRanges(all.flatMap(blocksOf).filter((block) => !taken.has(rangeId(block)))) : all;
        if (ranges.length > 0) await this.#play(wave, ranges, taken);
      },
      () => taken.size > takenBefore,
    );
  }

  async #play(wave: Work[], ranges: SweepRange[], taken: Set<string>): Promise<void> {
    const session = await this.#transport.open(['scheduler', 'worker']);
    try {
      const blobs = new Set(
        wave.flatMap(({ device }) => [profileBytes(device), ...(device.lent ? [device.lent.bytes] : [])]),
      );
      await Promise.all([...blobs].map((bytes) => session.putBlob(bytes)));
      const loans = wave.flatMap(({ device: { identity, lent } }) =>
        lent ? { profile: identity.profile, answers: lent.hash } : [],
      );
      const size = batchSize(this.#spaces, ranges);
      const { batchBlocks = size.batchBlocks, window = 64 } = this.#options;
      const start = { ...size, spaces: this.#spaces, ranges, loans, batchBlocks, window };
      await collect(session, start, this.#intake, this.#stop.signal, taken);
    } finally {
      await session.close();
    }
  }
}
