import type { Part, Resource } from '../state.js';

/** Stages are masks in decimal. */
export interface Stages {
  source?: string | undefined;
  destination?: string | undefined;
}

export interface Access {
  kind: 'read' | 'write';
  resource: Resource;
  part: Part;
  /** A name. Without it, any that the resource's usage allows. */
  stage?: string | undefined;
  possible?: true | undefined;
}

export interface ResourceBarrier extends Stages {
  kind: 'transition';
  resource: Resource;
  part: Part;
  layouts?: [from: number, to: number] | undefined;
  families?: [from: number, to: number];
  unmodified?: boolean | undefined;
}

/** What a command does to something shared, or to the order of stages. */
export type Use = Access | ResourceBarrier | ({ kind: 'barrier' } & Stages);
