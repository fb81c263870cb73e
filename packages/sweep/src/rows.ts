// Fills a block a row at a time. Within a row the answer depends on a few usage bits, so the usages fall into a few
// classes, and one of each class is asked.
import { type Answer, type BlockContent, bytesOf } from './block.js';

/** The answers for every usage, with all other parameters fixed. */
export interface Row<A> {
  supportedUsage: number;
  relevantUsage: number;
  answer(usage: number): A;
}

/** A path of answer indices, one for each class, leads to the pattern that they make. */
interface Trail {
  next: Trail[];
  pattern: number;
}

interface Classes {
  /** The first usage of each class. */
  samples: number[];
  classOf: Uint16Array;
  trail: Trail;
}

const unsupportedClass = -1;
const newTrail = (): Trail => ({ next: [], pattern: -1 });

function classify(usages: Uint32Array, { supportedUsage, relevantUsage }: Row<unknown>): Classes {
  const samples: number[] = [];
  const classOf = new Uint16Array(usages.length);
  const byKey = new Map<number, number>();
  for (let i = 0; i < usages.length; i++) {
    const usage = usages[i] as number;
    const key = usage & ~supportedUsage ? unsupportedClass : (usage & relevantUsage) >>> 0;
    if (!byKey.has(key)) byKey.set(key, samples.push(usage) - 1);
    classOf[i] = byKey.get(key) as number;
  }
  return { samples, classOf, trail: newTrail() };
}

/** A loop of its own, because V8 compiles a hot loop before it has seen what follows it, and then starts again. */
function spread(classAnswers: Uint16Array, classOf: Uint16Array): Uint16Array {
  const pattern = new Uint16Array(classOf.length);
  for (let i = 0; i < pattern.length; i++) pattern[i] = classAnswers[classOf[i] as number] as number;
  return pattern;
}

export class BlockBuilder<Given, A extends Answer> {
  readonly #usages: Uint32Array;
  readonly #usedBits: number;
  readonly #canonical: (answer: Given) => A;
  readonly #answers: A[] = [];
  readonly #answerByObject = new Map<Given, number>();
  readonly #answerByJson = new Map<string, number>();
  readonly #classes = new Map<number, Map<number, Classes>>();
  readonly #patterns: Uint16Array[] = [];
  readonly #patternByBytes = new Map<string, number>();
  readonly #rows: number[] = [];
  readonly #classAnswers: Uint16Array;
  #lastRow: Row<Given> | undefined;
  #lastPattern = 0;

  constructor(usages: Uint32Array, canonical: (answer: Given) => A) {
    this.#usages = usages;
    this.#usedBits = usages.reduce((bits, usage) => bits | usage, 0);
    this.#canonical = canonical;
    this.#classAnswers = new Uint16Array(usages.length);
  }

  /** Refused rows come in runs of one object. */
  add(row: Row<Given>): void {
    if (row !== this.#lastRow) this.#lastPattern = this.#patternFor(row);
    this.#lastRow = row;
    this.#rows.push(this.#lastPattern);
  }

  #patternFor(row: Row<Given>): number {
    const classes = this.#classesOf(row);
    let trail = classes.trail;
    for (let i = 0; i < classes.samples.length; i++) {
      const answer = this.#indexOf(row.answer(classes.samples[i] as number));
      this.#classAnswers[i] = answer;
      trail.next[answer] ??= newTrail();
      trail = trail.next[answer];
    }
    if (trail.pattern < 0) trail.pattern = this.#patternOf(classes);
    return trail.pattern;
  }

  finish(): BlockContent<A> {
    return { answers: this.#answers, patterns: this.#patterns, rows: new Uint16Array(this.#rows) };
  }

  /** A device reuses a few answer objects, but two of them can be equal. */
  #indexOf(answer: Given): number {
    let index = this.#answerByObject.get(answer);
    if (index === undefined) {
      const stored = this.#canonical(answer);
      const key = JSON.stringify(stored);
      index = this.#answerByJson.get(key) ?? this.#answers.push(stored) - 1;
      this.#answerByJson.set(key, index);
      this.#answerByObject.set(answer, index);
    }
    return index;
  }

  #classesOf(row: Row<Given>): Classes {
    const supported = row.supportedUsage & this.#usedBits;
    const relevant = row.relevantUsage & supported;
    let byRelevant = this.#classes.get(supported);
    if (!byRelevant) {
      byRelevant = new Map();
      this.#classes.set(supported, byRelevant);
    }
    let classes = byRelevant.get(relevant);
    if (!classes) {
      classes = classify(this.#usages, row);
      byRelevant.set(relevant, classes);
    }
    return classes;
  }

  /** Different classes can give the same row, and the digest must not tell them apart: compare by content. */
  #patternOf({ classOf }: Classes): number {
    const pattern = spread(this.#classAnswers, classOf);
    const key = bytesOf(pattern).toString('latin1');
    if (!this.#patternByBytes.has(key)) this.#patternByBytes.set(key, this.#patterns.push(pattern) - 1);
    return this.#patternByBytes.get(key) as number;
  }
}
