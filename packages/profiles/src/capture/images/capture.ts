import type { Profile } from '@vkfarm/capabilities';
import { ImageUsage, names, Result } from '@vkfarm/vulkan';
import { Steps } from '../steps.js';
import { type CellClass, CellClasses } from './classes.js';
import { answerAt, type Diagram, Diagrams, flatten } from './diagram.js';
import { Numbering } from './numbering.js';
import type { Cell, DriverAnswer, Oracle } from './oracle.js';
import { storeAnswers } from './rows.js';
import type { ImageSpace } from './space.js';

/** Each can be an image's only usage. ANV says yes to TRANSIENT_ATTACHMENT for formats that it cannot create. */
const PLAIN_USAGE = [
  ImageUsage.TRANSFER_SRC,
  ImageUsage.TRANSFER_DST,
  ImageUsage.SAMPLED,
  ImageUsage.STORAGE,
  ImageUsage.COLOR_ATTACHMENT,
  ImageUsage.DEPTH_STENCIL_ATTACHMENT,
];

export interface CapturedImages {
  imageAnswers: NonNullable<Profile['imageAnswers']>;
  /** The cells in which the driver supports something, each with a usage that it supports without flags, if any. */
  live: Map<Cell, number | undefined>;
}

/** A format's diagrams as JSON, with the answers themselves in the leaves. */
function askFormat(classes: CellClasses, cells: Cell[]) {
  let plain: CellClass | undefined;
  const diagrams = cells.map((cell) => {
    // Each cell with no handle type comes just before its twins with one.
    if (cell.handleType !== 0) return classes.classOf(cell, plain).diagram;
    plain = classes.classOf(cell);
    return plain.diagram;
  });
  return flatten(diagrams, (answer) => JSON.stringify(classes.oracle.answers[answer]));
}

function askAll(oracle: Oracle, space: ImageSpace, steps: Steps) {
  const classes = new CellClasses(oracle, space);
  const diagrams = new Diagrams();
  const numbering = new Numbering<DriverAnswer>();
  const indexOf = (answer: string) => numbering.of(JSON.parse(answer));
  const learnt = new Map<Cell, Diagram>();
  const unaskedFormats: string[] = [];
  for (const [format, cells] of space.byFormat()) {
    const name = names.format.short(format);
    const flat = steps.run(`vkGetPhysicalDeviceImageFormatProperties2 of ${name}`, () => askFormat(classes, cells));
    if (!flat) unaskedFormats.push(name);
    else for (const [i, diagram] of diagrams.restore(flat, indexOf).entries()) learnt.set(cells[i] as Cell, diagram);
  }
  const answers = numbering.values;
  const succeeds = (answer: number) => answers[answer]?.result === Result.SUCCESS;
  const live = space.cells.flatMap((cell, index) => {
    const diagram = learnt.get(cell);
    if (!diagram || (diagram.answer >= 0 && !succeeds(diagram.answer))) return [];
    return [[index, PLAIN_USAGE.find((usage) => succeeds(answerAt(diagram, usage, 0))) ?? 0] as const];
  });
  const stored = storeAnswers(learnt, answers, diagrams, space.all);
  return { imageAnswers: { ...stored, ...(unaskedFormats.length > 0 && { unaskedFormats }) }, live };
}

/** The same driver always gives the same result. */
export function captureImages(oracle: Oracle, space: ImageSpace, steps = new Steps()): CapturedImages {
  const { imageAnswers, live } = steps.need('image queries', () => askAll(oracle, space, steps));
  return {
    imageAnswers,
    live: new Map(live.map(([index, usage]) => [space.cells[index] as Cell, usage || undefined])),
  };
}
