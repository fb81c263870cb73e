import type { Lane, PlacedFinding, Timeline, TimelineStep } from '@vkfarm/scenario';
import { type Excerpt, groupBy } from './excerpt.js';
import { isQueue, joined, laneName, messageOf, remarksOf } from './words.js';

/** The width of a character of the diagram's monospace font. */
export const em = 7.25;
export const boxHeight = 22;
export const lineHeight = 16;
export const headHeight = 44;
export const gutter = 40;
export const margin = 44;
const pitch = 28;
const longestLabel = 40;
const longestLine = 84;
const calloutsPerStep = 4;

export function shorten(text: string, length = longestLabel): string {
  const characters = [...text];
  return characters.length > length ? `${characters.slice(0, length - 1).join('')}…` : text;
}

function wrap(text: string, length: number): string[] {
  return (text.match(new RegExp(`\\S.{0,${length - 1}}(?=\\s|$)|\\S{${length}}`, 'gu')) ?? []).slice(0, 4);
}

export interface Column {
  lane: Lane;
  title: string;
  subtitle: string;
  left: number;
  width: number;
}

export interface Callout extends PlacedFinding {
  /** Its place among the timeline's findings. */
  index: number;
  heading: string;
  lines: string[];
  top: number;
  height: number;
}

export interface Row {
  index: number;
  step: TimelineStep;
  column: Column;
  /** The middle of its box. */
  y: number;
  /** A result or an endless wait, written under the box. */
  remark: string | undefined;
  callouts: Callout[];
}

export interface Layout {
  columns: Column[];
  /** By step. */
  rows: Map<number, Row>;
  gaps: { y: number; count: number }[];
  /** Where the lanes end. */
  right: number;
  bottom: number;
}

export const labelOf = ({ text, fault, iteration }: TimelineStep) =>
  shorten(joined([fault && 'fault:', text, iteration && `(${iteration})`], ' '));

function columnsOf({ lanes, steps }: Timeline, excerpt: Excerpt): Column[] {
  const manyHosts = new Set(lanes.map(({ host }) => host)).size > 1;
  const byLane = groupBy(
    excerpt.steps.map((index) => steps[index] as TimelineStep),
    ({ lane }) => lane,
  );
  let left = margin;
  return excerpt.lanes.map((index) => {
    const lane = lanes[index] as Lane;
    const { process, thread, gpu, host } = lane;
    const title = shorten(laneName(lane));
    const place = joined([gpu, manyHosts && host]);
    const subtitle = shorten(
      isQueue(lane) ? `for ${process}` : thread ? `thread of ${process}` : joined(['process', place], ' on '),
    );
    const labels = [title, subtitle, ...(byLane.get(index) ?? []).map(labelOf)];
    const width = Math.ceil(Math.max(...labels.map(({ length }) => length)) * em) + 20;
    left += width + gutter;
    return { lane, title, subtitle, left: left - width - gutter, width };
  });
}

/** Gives each lane a column, and each step a row of its own with its findings beneath. */
export function layOut(timeline: Timeline, excerpt: Excerpt, marksGaps: boolean): Layout {
  const columns = columnsOf(timeline, excerpt);
  const last = columns.at(-1);
  const right = Math.max(last ? last.left + last.width : 0, 420);
  const lineLength = Math.min(longestLine, Math.floor((right - margin - 24) / em));
  const findings = groupBy(
    timeline.findings.map((placed, index) => ({ ...placed, index })),
    ({ step }) => step,
  );
  const rows = new Map<number, Row>();
  const gaps: Layout['gaps'] = [];
  let top = headHeight + 20;
  let next = 0;
  const skipTo = (index: number) => {
    if (marksGaps && index > next) {
      gaps.push({ y: top + 9, count: index - next });
      top += 24;
    }
    next = index + 1;
  };
  for (const index of excerpt.steps) {
    skipTo(index);
    const step = timeline.steps[index] as TimelineStep;
    const y = top + boxHeight / 2;
    const remark = step.wait?.ended === false ? 'never ends' : step.result;
    top += pitch + (remark ? lineHeight : 0);
    const callouts = (findings.get(index) ?? []).slice(0, calloutsPerStep).map((placed) => {
      const { finding } = placed;
      const heading = shorten(joined([`${finding.severity} ${finding.code}`, remarksOf(finding)]), lineLength);
      const lines = wrap(messageOf(finding), lineLength);
      const height = (lines.length + 1) * lineHeight + 10;
      top += height + 6;
      return { ...placed, heading, lines, height, top: top - height - 6 };
    });
    const column = columns[excerpt.lanes.indexOf(step.lane)] as Column;
    rows.set(index, { index, step, column, y, remark, callouts });
  }
  skipTo(timeline.steps.length);
  return { columns, rows, gaps, right, bottom: top + 4 };
}
