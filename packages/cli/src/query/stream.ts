// `--stdin`: JSON Lines in, one answer a line out.
import { InputError, isMap, parseJson } from '@vkfarm/input';
import type { CapabilityAnswer, CapabilityQuery } from '@vkfarm/protocol';
import { type Ask, type Kind, readQuery, renderAnswer } from '@vkfarm/query';
import { printable } from '@vkfarm/text';
import { failureOf } from '../frame/failure.js';
import { exitCodes } from '../frame/output.js';
import { lineBatches, MAX_LINE } from './lines.js';

/** Standard output has every error. Standard error need not drown in them. */
const ERRORS_LOGGED = 10;

function readLine(kind: Kind, defaults: object, text: string, line: number): CapabilityQuery | InputError {
  try {
    if (text.length > MAX_LINE) throw new InputError(`A line may have up to ${MAX_LINE} characters.`);
    const value = parseJson(text);
    if (!isMap(value)) throw new InputError('A line holds one JSON object.');
    return readQuery(kind, { ...defaults, ...value });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return new InputError(error.problems.map((problem) => ({ ...problem, file: 'stdin', line })));
  }
}

async function answerLines(kind: Kind, ask: Ask, queries: CapabilityQuery[]) {
  const texts = new Map<CapabilityAnswer, string>();
  const answered = await ask(queries);
  const lines = answered.map(({ query, answer }) => {
    // The NV call names the same bits differently, so its text cannot be shared with the others.
    if (query.image?.call === 'NV') return JSON.stringify(renderAnswer(kind, answer, query));
    if (!texts.has(answer)) texts.set(answer, JSON.stringify(renderAnswer(kind, answer, query)));
    return texts.get(answer);
  });
  return { lines, isValid: answered.every(({ answer }) => answer.violations.length === 0) };
}

/** Answers standard input until it ends or the reader leaves, and gives the exit status. */
export async function streamAnswers(kind: Kind, defaults: object, ask: Ask): Promise<number> {
  let [line, errors, allValid] = [0, 0, true];
  for await (const batch of lineBatches(process.stdin)) {
    const items = batch.flatMap((raw) => {
      const text = raw.trim();
      line++;
      return text ? readLine(kind, defaults, text, line) : [];
    });
    const queries = items.filter((item): item is CapabilityQuery => !(item instanceof InputError));
    const { lines, isValid } = await answerLines(kind, ask, queries);
    allValid &&= isValid;
    let next = 0;
    const output = items.map((item) => {
      if (!(item instanceof InputError)) return `${lines[next++]}\n`;
      const error = failureOf(item);
      if (++errors <= ERRORS_LOGGED) process.stderr.write(`error: ${printable(error.message)}\n`);
      return `${JSON.stringify({ error })}\n`;
    });
    const readerLeft = await new Promise((resolve) => process.stdout.write(output.join(''), resolve));
    if (readerLeft) break;
  }
  if (errors > ERRORS_LOGGED) process.stderr.write(`error: ${errors - ERRORS_LOGGED} more lines are bad.\n`);
  return errors > 0 ? exitCodes.input : allValid ? exitCodes.success : exitCodes.failed;
}
