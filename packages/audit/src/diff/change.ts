import type { Provenance } from '@vkfarm/capabilities';
import type { Example } from '../query.js';

export interface Change {
  section: string;
  name: string;
  /** The value on each device, as text. Null where it has none, or it is unknown. */
  a: string | null;
  b: string | null;
  provenance: { a: Provenance; b: Provenance };
  /** The side whose report does not say whether it has this. */
  unknown?: 'a' | 'b';
  /** The formats that a change of format features or modifiers holds for. */
  formats?: string[];
  /** For changed answers: how many of the queries asked, how many of those rest on an assumption, and a smallest. */
  count?: number;
  assumedCount?: number;
  example?: { a: Example; b: Example };
}

export type Pair<T> = readonly [a: T, b: T];

export const both = <T, R>([a, b]: Pair<T>, map: (side: T) => R): Pair<R> => [map(a), map(b)];

export const sides = <T>([a, b]: Pair<T>) => ({ a, b });

export const restsOnAssumption = ({ provenance }: Change) => provenance.a === 'assumed' || provenance.b === 'assumed';
