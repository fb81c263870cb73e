// Tallies and comparisons as users' scripts see them, with names in place of numbers.
import type { SweptDevice } from '@vkfarm/sweep';
import { flatAnswer } from './answers.js';
import { type AxisName, type Cell, type Section, vocabularyOf } from './axes.js';
import type { Comparison } from './compare.js';
import type { DevicePair } from './pairs.js';
import type { Group, SectionTally, Tally } from './tally.js';
import { isUnknown } from './unknown.js';

export function namedValues(section: Section, values: Partial<Record<AxisName, string>>): Record<string, Cell> {
  return Object.fromEntries(
    Object.entries(values).map(([axis, value]) => [axis, vocabularyOf(section, axis).full(value)]),
  );
}

export const deviceJson = ({ device, deviceName, borrowedFrom }: SweptDevice) => ({
  device,
  deviceName,
  ...(borrowedFrom && { borrowedFrom }),
});

export const pairJson = ({ before, after }: DevicePair) => ({
  ...deviceJson(before),
  otherDevice: after.device,
  otherDeviceName: after.deviceName,
  ...(after.borrowedFrom && { otherBorrowedFrom: after.borrowedFrom }),
});

function groupJson(tally: Tally, part: SectionTally, group: Group) {
  const { device, values, ...counts } = group;
  return {
    ...(device && deviceJson(device)),
    ...namedValues(part.section, values),
    ...counts,
    ...(isUnknown(tally, part, group) && { unknown: true }),
  };
}

function sectionJson(tally: Tally, part: SectionTally) {
  const { axes, by, groups, ...totals } = part;
  return {
    ...totals,
    axes: Object.fromEntries(
      Object.entries(axes).map(([axis, values]) => [axis, values.map(vocabularyOf(totals.section, axis).full)]),
    ),
    by,
    groups: groups.map((group) => groupJson(tally, part, group)),
  };
}

export const tallyJson = (tally: Tally) => ({
  devices: tally.devices.map(deviceJson),
  sections: tally.sections.map((part) => sectionJson(tally, part)),
});

export function comparisonJson({ filter: _, pairs, onlyBefore, onlyAfter, sections, ...rest }: Comparison) {
  return {
    ...rest,
    devices: pairs.map(pairJson),
    devicesOnlyBefore: onlyBefore.map(deviceJson),
    devicesOnlyAfter: onlyAfter.map(deviceJson),
    sections: sections.map(({ groups, examples, ...totals }) => ({
      ...totals,
      groups: groups.map(({ device, values, ...counts }) => ({
        ...(device && pairJson(device)),
        ...namedValues(totals.section, values),
        ...counts,
      })),
      examples: examples.map(({ kind, device, values, before, after }) => ({
        change: kind,
        ...pairJson(device),
        ...namedValues(totals.section, values),
        before: flatAnswer(totals.section, before),
        after: flatAnswer(totals.section, after),
      })),
    })),
  };
}
