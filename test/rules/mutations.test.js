import test from 'ava';
import fc from 'fast-check';
import { InputError, run } from '../../packages/cli/dist/index.js';
import { cases } from './cases.js';

const index = fc.nat(1000);
const oddValues = [
  0,
  1,
  2 ** 32 - 1,
  true,
  false,
  [],
  'OPAQUE_FD',
  'SYNC_FD',
  'DMA_BUF',
  'OPAQUE_WIN32_KMT',
  'HOST_ALLOCATION',
  'RDMA_ADDRESS',
  'timeline',
  'NV12',
  'UNDEFINED',
];
const failures = ['ERROR_VALIDATION_FAILED', 'ERROR_INVALID_EXTERNAL_HANDLE', 'ERROR_OUT_OF_DEVICE_MEMORY', 'TIMEOUT'];

const mutation = fc.record({
  kind: fc.constantFrom('remove', 'repeat', 'swap', 'set', 'omit', 'persist'),
  process: index,
  first: index,
  second: index,
  value: fc.constantFrom(...oddValues),
});

const argumentsOf = (step) => Object.values(step).find((args) => typeof args === 'object') ?? {};

function mutate({ processes }, { kind, process, first, second, value }) {
  const entries = Object.values(processes);
  const { steps } = entries[process % entries.length];
  if (steps.length === 0) return;
  const [a, b] = [first % steps.length, second % steps.length];
  const args = argumentsOf(steps[a]);
  const keys = Object.keys(args);
  if (kind === 'remove') steps.splice(a, 1);
  if (kind === 'repeat') steps.splice(Math.max(a, b), 0, structuredClone(steps[a]));
  if (kind === 'swap') [steps[a], steps[b]] = [steps[b], steps[a]];
  if (kind === 'set' && keys.length > 0) args[keys[second % keys.length]] = value;
  if (kind === 'omit') delete args[keys[second % keys.length]];
  if (kind === 'persist') for (const step of steps) argumentsOf(step).tolerate = failures;
}

test('a mangled scenario is refused as input or gets a verdict, and never breaks an actor', async (t) => {
  let played = 0;
  await fc.assert(
    fc.asyncProperty(
      fc.nat(cases.length - 1),
      fc.boolean(),
      fc.array(mutation, { minLength: 1, maxLength: 4 }),
      async (chosen, broken, mutations) => {
        const scenario = JSON.parse(JSON.stringify(cases[chosen].build(broken)));
        for (const each of mutations) mutate(scenario, each);
        try {
          const { findings } = (await run(scenario, { seed: chosen })).scenarios[0];
          const failure = findings.find(({ code }) => code === 'internal-error');
          if (failure) throw new Error(failure.message);
          played++;
        } catch (error) {
          if (!(error instanceof InputError)) throw new Error(`${error.message}\n${JSON.stringify(scenario)}`);
        }
      },
    ),
    { seed: 1, numRuns: 1000, unbiased: true },
  );
  t.true(played > 200);
});
