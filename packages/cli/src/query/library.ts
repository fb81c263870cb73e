import { OPERATING_SYSTEMS } from '@vkfarm/capabilities';
import { documentFromValue } from '@vkfarm/input';
import {
  type Answer,
  type Ask,
  KIND_NAMES,
  plugDevice,
  type QueryOptions,
  readDevice,
  readQuery,
  renderAnswer,
} from '@vkfarm/query';
import { z } from 'zod';
import { withTransport } from '../transport.js';

const callSchema = z.strictObject({
  kind: z.enum(KIND_NAMES),
  device: z.string().min(1),
  options: z.strictObject({
    os: z.enum(OPERATING_SYSTEMS).optional(),
    redis: z.string().optional(),
    prefix: z.string().optional(),
  }),
});

export const readCall = (call: Record<keyof z.input<typeof callSchema>, unknown>) =>
  documentFromValue(call).parse(callSchema);

/** Has a device actor answer for the length of `use`. */
export async function withDevice<T>(name: string, options: QueryOptions, use: (ask: Ask) => Promise<T>): Promise<T> {
  const { redis, prefix } = options;
  const device = readDevice(name, options);
  return withTransport({ redis, prefix, services: ['device'] }, async (transport) =>
    use(await plugDevice(transport, device)),
  );
}

/** Checks the arguments of `query`, which may come from untyped code, and answers it. */
export async function answerCall(call: Parameters<typeof readCall>[0], params: unknown): Promise<Answer | Answer[]> {
  const { kind, device, options } = readCall(call);
  const isList = Array.isArray(params);
  const queries = isList ? params.map((one, index) => readQuery(kind, one, [index])) : [readQuery(kind, params)];
  const answered = await withDevice(device, options, (ask) => ask(queries));
  const answers = answered.map(({ query, answer }) => renderAnswer(kind, answer, query));
  return isList ? answers : (answers[0] as Answer);
}
