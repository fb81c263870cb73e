import {
  type Device,
  type ImageAnswer,
  type ImageRow,
  type ImageRowQuery,
  type Provenance,
  weakest,
} from '@vkfarm/capabilities';
import type { FlagNames, FormatInfo } from '@vkfarm/vulkan';
import type { Query } from '../query.js';
import type { Rule } from './table.js';

export interface Evidence {
  /** Says what was answered. Only the one example that is shown is ever put into words. */
  found(): string;
  /** The query whose answer this one's was held against. */
  other?: Query;
}

export type Report = (rule: Rule, query: Query, provenance: Provenance, evidence: Evidence) => void;

/** The image queries that differ only in usage, and what the rules need to know about them. */
export interface RowCheck {
  device: Device;
  info: FormatInfo;
  query: ImageRowQuery;
  row: ImageRow;
  /** Whether the format can be an attachment with optimal tiling. */
  attachable: boolean;
  /** The format's features with the query's tiling or modifier, and the usage that they do not rule out. */
  features: bigint;
  allowedUsage: number;
  fail(rule: Rule, usage: number, provenance: Provenance, found: () => string, other?: Query): void;
}

export const imageQuery = (query: ImageRowQuery, usage: number): Query => ({ kind: 'image', ...query, usage });

export const listed = <T extends number | bigint>(table: FlagNames<T>, mask: T) =>
  table.shortList(mask).join(', ') || 'empty';

export function extentText({ imageFormatProperties: { maxExtent } }: ImageAnswer): string {
  return `${maxExtent.width}x${maxExtent.height}x${maxExtent.depth}`;
}

/** Of an answer that is held against a limit or feature of images. A stand-in for the kernel changes none of those. */
export const heldAgainst = (
  section: 'limits' | 'features',
  { profile, provenance }: Device,
  answer: ImageAnswer,
): Provenance =>
  profile.imageAnswers?.assumedFlags ? answer.provenance : weakest(answer.provenance, provenance[section]);
