// Most cells answer exactly as another does. Each way of answering is learnt once, and later only recognised.
import { ImageCreate, ImageUsage, Result } from '@vkfarm/vulkan';
import { Random } from '../random.js';
import { answerAt, type Diagram, Diagrams } from './diagram.js';
import { learn, type Point, variablesOf } from './learn.js';
import type { Cell, Oracle } from './oracle.js';
import type { ImageSpace } from './space.js';

const SCREENING_POINTS = 16;
const LEARNING_POINTS = 1500;
const WITNESSES_TRIED = 40;
const RANDOM_POINTS_TRIED = 24;
const HANDLE_PROBES = 4;

/** Cells that answer alike. */
export interface CellClass {
  diagram: Diagram;
  /** Points on both sides of each bit that matters. */
  witnesses: Point[];
  /** A few points with different answers, the supported ones first. */
  probes: Point[];
}

export class CellClasses {
  readonly #diagrams = new Diagrams();
  readonly #random = new Random(1);
  readonly #bySignature = new Map<string, CellClass[]>();
  /** Points that told apart two cells with one signature. */
  readonly #telling: Point[] = [];
  readonly #screening: Point[];
  readonly #flagProbes: Point[];
  readonly #randomPoints: Point[];
  readonly #thorough: Point[];
  readonly #variables: number[];

  constructor(
    readonly oracle: Oracle,
    space: ImageSpace,
  ) {
    const extended = ImageCreate.MUTABLE_FORMAT | ImageCreate.EXTENDED_USAGE;
    const { TRANSFER_SRC, SAMPLED, STORAGE, COLOR_ATTACHMENT, DEPTH_STENCIL_ATTACHMENT } = ImageUsage;
    const usual = [TRANSFER_SRC, SAMPLED, STORAGE, COLOR_ATTACHMENT, DEPTH_STENCIL_ATTACHMENT];
    this.#randomPoints = Array.from({ length: LEARNING_POINTS }, () => space.randomPoint(this.#random));
    this.#screening = [...space.singleUsage([0, extended]), ...this.#randomPoints.slice(0, SCREENING_POINTS)];
    this.#flagProbes = space.flags.flatMap((flags) => usual.map((usage) => ({ usage, flags })));
    this.#thorough = [...space.singleUsage([...space.flags, space.all.flags]), ...space.dense(), ...this.#randomPoints];
    this.#variables = variablesOf(space.all);
  }

  /** `plain` is the class of the same cell with no handle type, which says where to look. */
  classOf(cell: Cell, plain?: CellClass): CellClass {
    this.oracle.select(cell);
    const probes = plain?.probes ?? this.#screening;
    const answers = probes.map(({ usage, flags }) => this.oracle.ask(usage, flags));
    const refuses = answers.every((answer) => answer === answers[0] && !this.#succeeds(answer));
    if (!plain && !refuses)
      for (const { usage, flags } of this.#flagProbes) answers.push(this.oracle.ask(usage, flags));
    const signature = `${plain?.diagram.id} ${cell.type} ${cell.tiling} ${cell.handleType} ${answers}`;
    const candidates = this.#bySignature.get(signature) ?? [];
    const against: Point[] = [];
    for (const candidate of candidates) {
      if (refuses && candidate.witnesses.length === 0 && candidates.length === 1) return candidate;
      const wrong = this.#counterexample(candidate);
      if (!wrong) return candidate;
      against.push(wrong);
    }
    this.#telling.push(...against.filter((point) => !this.#telling.includes(point)));
    const points = [...probes, ...this.#screening, ...(plain?.witnesses ?? []), ...this.#telling];
    let found = refuses ? this.#learn(points) : undefined;
    if (!found || found.witnesses.length > 0) found = this.#learn([...points, ...this.#thorough]);
    this.#bySignature.set(signature, [...candidates, found]);
    return found;
  }

  #succeeds(answer: number): boolean {
    return this.oracle.answers[answer]?.result === Result.SUCCESS;
  }

  #counterexample({ diagram, witnesses }: CellClass): Point | undefined {
    const some = (points: Point[], count: number) =>
      points.length <= count ? points : Array.from({ length: count }, () => this.#random.pick(points));
    const isWrong = ({ usage, flags }: Point) => this.oracle.ask(usage, flags) !== answerAt(diagram, usage, flags);
    return (
      this.#telling.find(isWrong) ??
      some(witnesses, WITNESSES_TRIED).find(isWrong) ??
      some(this.#randomPoints, RANDOM_POINTS_TRIED).find(isWrong)
    );
  }

  #learn(points: Point[]): CellClass {
    const witnesses: Point[] = [];
    const ask = (usage: number, flags: number) => this.oracle.ask(usage, flags);
    const diagram = learn(ask, points, this.#variables, this.#diagrams, witnesses);
    const answerOf = ({ usage, flags }: Point) => answerAt(diagram, usage, flags);
    const firsts = new Map<number, Point>();
    for (const point of [...this.#screening, ...witnesses])
      if (!firsts.has(answerOf(point))) firsts.set(answerOf(point), point);
    const rank = (point: Point) => Number(!this.#succeeds(answerOf(point)));
    const probes = [...firsts.values()].sort((a, b) => rank(a) - rank(b)).slice(0, HANDLE_PROBES);
    return { diagram, witnesses, probes };
  }
}
