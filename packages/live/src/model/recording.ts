import type { StepPlayer } from '@vkfarm/scenario';
import { Document, isCollection, visit } from 'yaml';
import type { Names } from './names.js';

/** In values, which keeps the file within the limits of a scenario. */
const MAX_SIZE = 130_000;

const sizeOf = (value: unknown): number =>
  typeof value === 'object' && value
    ? Object.values(value).reduce((sum: number, each) => sum + sizeOf(each), 1)
    : Number(value !== undefined);

/** The steps that have been played, as a scenario. */
export class Recording {
  /** It has reached its limit, and lacks the later steps. */
  isCut = false;
  readonly gpus: Record<string, unknown> = {};
  readonly #steps = new Map<string, object[]>();
  /** The exports that the steps leave open. They are still closed after a cut, or a replay would take them for leaks. */
  readonly #open = new Set<unknown>();
  #size = 0;
  #last: string | undefined;

  /** A receive comes straight after its send, and is not cut off from it. */
  add(process: string, verb: string, args: object): void {
    if (verb === 'receive') this.#last = process;
    else this.giveTurn(process);
    const { id, handle } = args as { id?: string; handle?: string };
    const closes = verb === 'close' && this.#open.delete(handle);
    if (!this.isCut && verb.startsWith('export')) this.#open.add(id);
    if (!this.isCut || closes) this.#push(process, verb, args);
  }

  /** Each call follows all that came before it, so a message goes from each process that calls to the next that does. */
  giveTurn(process: string): void {
    this.isCut ||= this.#size > MAX_SIZE;
    if (!this.isCut && this.#last !== undefined && this.#last !== process) {
      this.#push(this.#last, 'send', { to: process });
      this.#push(process, 'receive', { from: this.#last });
    }
    this.#last = process;
  }

  #push(process: string, verb: string, args: object): void {
    this.#size += sizeOf(args) + 2;
    const steps = this.#steps.get(process) ?? [];
    this.#steps.set(process, steps);
    steps.push({ [verb]: args });
  }

  scenario(name: string, player: StepPlayer, names: Names, expected: string[]): object {
    const processes = Array.from(this.#steps, ([process, steps]) => [
      process,
      { ...player.entries.get(process), steps },
    ]);
    const gpus = Object.keys(this.gpus).length > 0 ? this.gpus : { gpu0: 'reference' };
    const scenario = {
      version: 1,
      name,
      hosts: { [player.host.name]: { os: 'linux', gpus } },
      processes: processes.length > 0 ? Object.fromEntries(processes) : { [name]: { steps: [] } },
      ...(expected.length > 0 && { expect: { findings: expected } }),
    };

    return JSON.parse(
      names.recorded(
        JSON.stringify(scenario, (_key, value) =>
          typeof value !== 'bigint' ? value : value < 2 ** 53 ? Number(value) : `${value}`,
        ),
      ),
    );
  }
}

/** The depth, in nodes, of a step's arguments and of a profile's sections. */
const FLOW_DEPTH = 10;

/** One line a step. */
export function scenarioText(scenario: object): string {
  const document = new Document(scenario, { aliasDuplicateObjects: false });
  visit(document, (_key, node, path) => {
    if (isCollection(node) && path.length >= FLOW_DEPTH && path.length !== FLOW_DEPTH + 1) node.flow = true;
  });
  return document.toString({ lineWidth: 0 });
}
