import { InputError, isMap } from '@vkfarm/input';
import type { Answer } from '@vkfarm/query';
import { optionName } from '@vkfarm/text';
import { exitCodes, printJson, printText } from '../frame/output.js';
import { answerCall, readCall, withDevice } from './library.js';
import { streamAnswers } from './stream.js';

/** Nested members, with one flag a line. */
function memberLines(members: object, indent = ''): string[] {
  const width = Math.max(...Object.keys(members).map((key) => key.length)) + 2;
  return Object.entries(members).flatMap(([key, value]: [string, unknown]) => {
    const items = [value].flat();
    if (key === 'maxExtent' && isMap(value)) return indent + key.padEnd(width) + Object.values(value).join(' x ');
    if (items.some(isMap))
      return items.filter(isMap).flatMap((map) => [indent + key, ...memberLines(map, `${indent}  `)]);
    const texts = items.length > 0 ? items.map((item) => String(item ?? 'unknown')) : ['none'];
    return texts.map((text, index) => indent + (index === 0 ? key : '').padEnd(width) + text);
  });
}

/** The plain members of an image's answer. The others come from chained outputs, which are always assumed. */
const IMAGE_MEMBERS = [
  'result',
  'imageFormatProperties',
  'externalMemoryProperties',
  'provenance',
  'borrowedFrom',
  'reason',
];

function withOutputsMarked(members: object): object {
  if (!('imageFormatProperties' in members)) return members;
  const marked = ([key, value]: [string, unknown]) => [key, IMAGE_MEMBERS.includes(key) ? value : `${value} (assumed)`];
  return Object.fromEntries(Object.entries(members).map(marked));
}

function answerText({ violations, ...members }: Answer): string {
  const errors = violations.flatMap(({ code, message, vuids }) => [
    '',
    `error ${code}`,
    ...[message, ...vuids].map((line) => `  ${line}`),
  ]);
  return `${[...memberLines(withOutputsMarked(members)), ...errors].join('\n')}\n`;
}

/** A problem with a parameter, told of the option that gave it. */
function inTermsOfOptions(message: string): string {
  const [, key, cause] = /^(?:options\.)?([a-z]\w*)[\w.]*: (.*)$/s.exec(message) ?? [];
  if (!key || !cause) return message;
  const option = optionName(key.replace('videoProfiles', 'videoProfile'));
  return cause.includes(`"${key}" is missing`) ? `The option ${option} is required.` : `${option}: ${cause}`;
}

function rethrowForOptions(error: unknown): never {
  if (!(error instanceof InputError)) throw error;
  throw new InputError(
    error.problems.map((one) => (one.file ? one : { ...one, message: inTermsOfOptions(one.message) })),
  );
}

function readOptions(call: Parameters<typeof readCall>[0]) {
  try {
    return readCall(call);
  } catch (error) {
    return rethrowForOptions(error);
  }
}

/** Every option that is not the command's own is a parameter of the query. */
export async function queryAction(kind: string, given: Record<string, unknown>): Promise<void> {
  const { device, os, redis, prefix, json, stdin, videoProfile, ...others } = given;
  const params = videoProfile ? { ...others, videoProfiles: videoProfile } : others;
  const call = readOptions({ kind, device, options: { os, redis, prefix } });
  if (stdin) {
    process.exitCode = await withDevice(call.device, call.options, (ask) => streamAnswers(call.kind, params, ask));
    return;
  }
  const answer = (await answerCall(call, params).catch(rethrowForOptions)) as Answer;
  if (json) printJson(answer);
  else printText(answerText(answer));
  if (answer.violations.length > 0) process.exitCode = exitCodes.failed;
}
