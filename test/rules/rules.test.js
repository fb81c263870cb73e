import test from 'ava';
import { run } from '../../packages/cli/dist/index.js';
import { cases } from './cases.js';

const seeds = [1, 2, 3, 4, 5, 6];

async function findings(scenario, seed) {
  return (await run(scenario, { seed })).scenarios[0].findings;
}

for (const { topic, index, title, severity, code, vuids, build } of cases) {
  test(title ? `${topic}: ${title}` : `${topic} ${index}: ${[code, ...vuids].join(' ')}`, async (t) => {
    for (const seed of seeds) {
      t.deepEqual(await findings(build(false), seed), [], `the control, seed ${seed}`);
      const found = await findings(build(true), seed);
      const seen = found.map((each) => ({ code: each.code, vuids: vuids.filter((vuid) => each.vuids.includes(vuid)) }));
      t.deepEqual(seen, [{ code, vuids }], `seed ${seed}: ${JSON.stringify(found)}`);
      if (severity) t.is(found[0].severity, severity);
    }
  });
}
