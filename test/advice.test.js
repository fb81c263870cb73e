// Advice must work when it is followed.
import test from 'ava';
import { parse } from 'yaml';
import { run } from '../packages/cli/dist/index.js';
import { receive, send, share, solo, uuid } from './rules/scenarios.js';
import { idle, shareFrame, submit } from './rules/sync-scenarios.js';

const findingsOf = async (scenario) => (await run(scenario, { seed: 1 })).scenarios[0].findings;
const gpus = ['intel-linux', 'amd-linux', 'nvidia-linux', 'reference'];

const handOver = (from, to, exporter, importer) =>
  shareFrame(
    [submit({ write: { frame: 'one' }, release: 'frame' }), idle, send('b')],
    [receive('a'), submit({ acquire: 'frame', read: { frame: 'one' } })],
    {
      ...{ memory: 'DMA_BUF', gpus: { from, to }, b: { gpu: 'to' }, exporter, importer },
    },
  );

/** The exporter's layout that the advice gives, if it gives one. */
function advisedLayout(hint) {
  const [, modifier, rowPitch, planes] =
    /with modifier (\w+)(?: and a pitch of (\d+)| and planes: (\[.*\]))?/.exec(hint) ?? [];
  if (!rowPitch && !planes) return modifier && { modifiers: [modifier] };
  return { modifiers: undefined, modifier, planes: planes ? parse(planes) : [{ rowPitch }] };
}

test('where each side picks its own pitch, the one finding leads to a share that works', async (t) => {
  let followed = 0;
  for (const [from, to] of gpus.flatMap((from) => gpus.map((to) => [from, to]))) {
    for (const shape of [
      { format: 'NV12', extent: [1920, 1080] },
      { format: 'XRGB8888', extent: [1366, 768], usage: ['TRANSFER_DST'] },
    ]) {
      const [finding, ...others] = await findingsOf(handOver(from, to, shape, shape));
      if (!finding) continue;
      const title = `${from} to ${to}: ${JSON.stringify(finding)}`;
      t.deepEqual([finding.code, others], ['wrong-content', []], title);
      t.regex(finding.hint, /layoutOf/, title);
      const importer = { ...shape, modifiers: undefined, layoutOf: 'h' };
      t.deepEqual(
        await findingsOf(handOver(from, to, { ...shape, ...advisedLayout(finding.hint) }, importer)),
        [],
        title,
      );
      followed++;
    }
  }
  t.true(followed >= 8, `${followed}`);
});

test('one driver build is advised on one GPU only', async (t) => {
  const hint = async (changes) =>
    (await findingsOf(share('OPAQUE_FD', changes))).find(({ code }) => code === 'driver-uuid-mismatch').hint;
  t.regex(await hint({ b: { driverUUID: uuid(1) } }), /Load one driver build/);
  t.notRegex(await hint({ gpus: { igpu: 'intel-linux', dgpu: 'nvidia-linux' }, b: { gpu: 'dgpu' } }), /driver build/);
});

test('the swizzle that is advised for XRGB8888 mends the order and the padding at once', async (t) => {
  const sampled = (swizzle) => {
    const layout = { modifier: 'LINEAR', planes: [{ rowPitch: 256 }], handleTypes: ['DMA_BUF'], usage: ['SAMPLED'] };
    return solo([
      { createDmaBuf: { id: 'fd', format: 'XRGB8888', extent: [64, 64] } },
      { write: { handle: 'fd', content: 'one' } },
      { createImage: { id: 'frame', format: 'R8G8B8A8_UNORM', extent: [64, 64], ...layout } },
      { importMemory: { id: 'mem', handle: 'fd', handleType: 'DMA_BUF', for: 'frame' } },
      { bindMemory: { resource: 'frame', memory: 'mem' } },
      { createImageView: { id: 'view', image: 'frame', swizzle } },
      submit({ acquire: 'frame', read: { view: 'one' } }),
    ]);
  };
  for (const wrong of ['RGBA', 'BGRA']) t.regex((await findingsOf(sampled(wrong)))[0].hint, /swizzle BGR1/);
  t.deepEqual(await findingsOf(sampled('BGR1')), []);
});
