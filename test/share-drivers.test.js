// Carries out the layouts that `share` plans, on the vendors' real drivers.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { planSharing, shareJson } from '@vkfarm/share';
import { names } from '@vkfarm/vulkan';
import test from 'ava';
import fc from 'fast-check';
import { CHIPS } from '../infra/mesa/chips.js';
import { commandWithDriver } from '../infra/mesa/root.js';

import { root, tempDir } from './support/cli.js';

const devices = (
  process.env.SHARE_DEVICES ?? 'radv-vangogh,radv-renoir,anv-tgl,anv-cfl,nvk-tu106,turnip-a740,honeykrisp-m1'
).split(',');
const side = fc.oneof(fc.integer({ min: 1, max: 2048 }), fc.constantFrom(683, 384, 960, 540)).map((half) => 2 * half);
const request = fc.record({
  format: fc.constantFrom(
    'B8G8R8A8_UNORM',
    'R8_UNORM',
    'R16G16B16A16_SFLOAT',
    'A2B10G10R10_UNORM_PACK32',
    'NV12',
    'P010',
  ),
  extent: fc.tuple(side, side).map((sides) => sides.join('x')),
  usage: fc.constantFrom('sampled', 'sampled,transfer_dst', 'sampled,color_attachment', 'storage,transfer_src'),
});

test('each planned dma-buf layout is one that the exporter gives and the importer takes', (t) => {
  const folder = tempDir(t);
  const program = join(folder, 'create-images');
  execFileSync('cc', ['-o', program, join(root, 'test/support/create-images.c'), '-lvulkan']);
  const asked = new Map(devices.map((name) => [name, []]));
  /** The driver's answer is filled in later. */
  function ask(device, { format, extent }, way, usage, planes, isExplicit) {
    const numbers = planes.flatMap(({ offset, rowPitch }) => [offset, rowPitch]);
    const image = [names.format.lookup(format), way.drmFormatModifier, extent.width, extent.height];
    const question = {
      line: [...image, names.imageUsage.mask(usage), planes.length, Number(isExplicit), ...numbers].join(' '),
      numbers,
    };
    asked.get(device).push(question);
    return question;
  }

  const plans = [];
  for (const options of fc.sample(request, { seed: 12, numRuns: Number(process.env.SHARE_RUNS ?? 6) })) {
    for (const [from, to] of devices.flatMap((first) => devices.map((second) => [first, second]))) {
      const { resource, pairs } = shareJson(planSharing([from, to], { ...options, baseDir: root }));
      for (const way of pairs[0].ways.filter(({ drmFormatModifier }) => drmFormatModifier !== undefined)) {
        plans.push({
          title: `${from} to ${to}, ${way.modifierName}, ${Object.values(options)}`,
          way,
          made: ask(from, resource, way, way.fromUsage, way.planes, way.padded),
          read: ask(to, resource, way, way.toUsage, way.planes, true),
          refused:
            way.refusedLayout?.code === 'call-failed' &&
            ask(to, resource, way, way.toUsage, way.refusedLayout.planes, true),
        });
      }
    }
  }
  for (const [name, questions] of asked) {
    const [file, ...args] = [
      ...commandWithDriver(
        folder,
        CHIPS.find((chip) => chip.name === name),
      ),
      program,
    ];
    const input = questions.map(({ line }) => `${line}\n`).join('');
    const answers = execFileSync(file, args, { input, encoding: 'utf8', stdio: 'pipe' }).split('\n');
    for (const [index, question] of questions.entries())
      [question.size, ...question.planes] = answers[index].split(' ');
  }

  const isExact = ({ way, made, read, refused }) =>
    [made, read].every(({ planes, numbers }) => planes.join() === numbers.join()) &&
    Number(way.allocationSize) === Math.max(made.size, read.size) &&
    (!refused || refused.size === 'refused');
  const wrong = plans.filter((plan) => !isExact(plan));
  t.log(
    `${plans.length - wrong.length} of ${plans.length} are exact, and ${plans.filter(({ way }) => way.layoutAssumed).length} assumed`,
  );
  t.deepEqual(
    wrong.filter(({ way }) => !way.layoutAssumed).map(({ title, made, read }) => [title, made, read]),
    [],
  );
  t.true(plans.length > 100 && plans.some(({ refused }) => refused));
  t.true(wrong.length <= plans.length * 0.05, wrong.map(({ title }) => title).join('\n'));
});
