// Turns what was learnt into a profile's `imageAnswers`.
import type { Profile } from '@vkfarm/capabilities';
import { modifierName, names, Result } from '@vkfarm/vulkan';
import { reportedFlags } from '../../reports/values.js';
import { joinAlong } from '../join.js';
import { type Diagram, type Diagrams, FIRST_USAGE, firstFitCases, LEAF, maskOf } from './diagram.js';
import { type Point, variablesOf } from './learn.js';
import { Numbering } from './numbering.js';
import type { Cell, DriverAnswer } from './oracle.js';

type Stored = NonNullable<Profile['imageAnswers']>;
type Row = Stored['rows'][number];
type Axis = 'formats' | 'handleTypes' | 'modifiers' | 'tilings' | 'types';
type Group = Record<Axis, string[]> & { diagram: number };

/** Without the empty lists, which are the defaults. */
const withoutEmpty = <T extends object>(value: T): T =>
  Object.fromEntries(Object.entries(value).filter(([, part]) => part?.length !== 0)) as T;

function storedAnswer(answer: DriverAnswer): Stored['answers'][number] {
  const { maxExtent, maxMipLevels, maxArrayLayers, sampleCounts, maxResourceSize } = answer.imageFormatProperties;
  const external = answer.externalMemoryProperties;
  return {
    ...(answer.result !== Result.SUCCESS && { result: names.result.short(answer.result) }),
    maxExtent: [maxExtent.width, maxExtent.height, maxExtent.depth],
    maxMipLevels,
    maxArrayLayers,
    sampleCounts: reportedFlags(names.sampleCount, sampleCounts),
    maxResourceSize,
    ...withoutEmpty({
      externalMemoryFeatures: reportedFlags(names.externalMemoryFeature, external.externalMemoryFeatures),
      compatibleHandleTypes: reportedFlags(names.memoryHandleType, external.compatibleHandleTypes),
      exportFromImportedHandleTypes: reportedFlags(names.memoryHandleType, external.exportFromImportedHandleTypes),
    }),
  };
}

const groupOf = ({ format, type, tiling, modifier, handleType }: Cell, diagram: Diagram): Group => ({
  diagram: diagram.id,
  formats: [names.format.short(format)],
  types: [names.imageType.short(type)],
  tilings: [names.imageTiling.short(tiling)],
  modifiers: modifier === undefined ? [] : [modifierName(modifier)],
  handleTypes: [handleType === 0 ? 'none' : names.memoryHandleType.short(handleType)],
});

const isPlainRefusal = ({ result, imageFormatProperties, externalMemoryProperties }: DriverAnswer) =>
  result === Result.ERROR_FORMAT_NOT_SUPPORTED &&
  !/[1-9]/.test(JSON.stringify([imageFormatProperties, externalMemoryProperties]));

export function storeAnswers(
  learnt: Map<Cell, Diagram>,
  given: DriverAnswer[],
  diagrams: Diagrams,
  all: Point,
): Stored {
  const plain = given.findIndex(isPlainRefusal);
  const used = new Numbering<number>();
  const indexOf = (answer: number) => (answer === plain ? null : used.of(answer));

  const usageCases = firstFitCases(diagrams, LEAF);

  /** Most usage bits are simply allowed or refused. The cases tell apart what remains. */
  function byUsage(whole: Diagram): Pick<Row, 'usage' | 'refusal' | 'cases'> {
    let [rest, usage, refused] = [whole, all.usage, -1];
    for (const variable of variablesOf({ usage, flags: 0 })) {
      const { answer } = diagrams.fix(whole, variable, 'set');
      if (answer < 0 || given[answer]?.result === Result.SUCCESS || (refused >= 0 && answer !== refused)) continue;
      [rest, usage, refused] = [diagrams.fix(rest, variable, 'clear'), usage & ~maskOf(variable), answer];
    }
    const refusal = refused < 0 ? null : indexOf(refused);
    const cases = (usage === 0 ? [] : usageCases(rest)).map(({ set, end }) => ({
      ...withoutEmpty({ withUsage: names.imageUsage.shortList(set) }),
      answer: indexOf(end.answer),
    }));
    return { usage: names.imageUsage.shortList(usage), ...(refusal !== null && { refusal }), cases };
  }

  const byId = new Map([...learnt.values()].map((diagram) => [diagram.id, diagram]));
  const telling = [...learnt].filter(([, diagram]) => diagram.variable !== LEAF || diagram.answer !== plain);
  const groups = joinAlong(
    telling.map(([cell, diagram]) => groupOf(cell, diagram)),
    ['formats', 'handleTypes', 'modifiers', 'tilings', 'types'],
  );
  const flagCases = firstFitCases(diagrams, FIRST_USAGE);
  const formatSets = new Numbering<string[]>();
  const ends = new Numbering<number>();
  const roots = new Numbering<number>();
  const packed = groups.map(({ diagram, formats, ...where }) => ({
    formatSet: formatSets.of(formats),
    ...withoutEmpty(where),
    flagTable: roots.of(diagram),
  }));
  const flagTables = roots.values.map((id) =>
    flagCases(byId.get(id) as Diagram).map(({ set, end }) => {
      byId.set(end.id, end);
      return { ...withoutEmpty({ withFlags: names.imageCreate.shortList(set) }), usageTable: ends.of(end.id) };
    }),
  );
  const usageTables = ends.values.map((id) => byUsage(byId.get(id) as Diagram));
  return {
    flags: names.imageCreate.shortList(all.flags),
    answers: used.values.map((answer) => storedAnswer(given[answer] as DriverAnswer)),
    packedRows: { formatSets: formatSets.values, usageTables, flagTables, groups: packed },
    rows: [{ usage: [], cases: [] }],
  };
}
