// Holds the model's ranges and races to the reference.

import { compileDevice } from '@vkfarm/capabilities';
import { plainImage, supportedImage } from '@vkfarm/interop';
import { resolveDevice } from '@vkfarm/profiles';
import { Format, ImageAspect, ImageTiling } from '@vkfarm/vulkan';
import test from 'ava';
import fc from 'fast-check';
import { run } from '../../packages/cli/dist/index.js';
import { intervalsOf, overlaps } from '../../packages/interop/dist/common/memory/intervals.js';
import { codesOf } from './reference.js';
import { allocate, bind, buffer, exportAs, importAs, onHost, receive, send } from './scenarios.js';
import { submit } from './sync-scenarios.js';

const names = ['a', 'b'];
const queues = [0, 1, 2, 3];
/** The second buffer starts here, in the middle of the bytes that are used. */
const HIGH = 256;

/** Both processes map the memory, and have two buffers on it and two queues. Each queue signals a timeline. */
function setUp() {
  const shared = { handleTypes: ['OPAQUE_FD'] };
  const buffers = [buffer({ ...shared, size: 2 * HIGH }), buffer({ ...shared, id: 'high', size: HIGH })];
  const bound = [
    bind(),
    bind({ resource: 'high', offset: HIGH }),
    { mapMemory: 'mem' },
    { getQueue: { id: 'second', index: 1 } },
  ];
  const timelines = queues.map((queue) => ({ semaphore: `t${queue}`, handleType: 'OPAQUE_FD' }));
  const create = ({ semaphore: id }) => ({ createSemaphore: { id, type: 'timeline', export: ['OPAQUE_FD'] } });
  const handles = ['h', ...timelines.map(({ semaphore }) => semaphore)];
  const a = [
    [buffers, allocate({ export: ['OPAQUE_FD'], memoryTypeIndex: 1 }), exportAs('OPAQUE_FD'), bound],
    timelines.map((each) => [create(each), { exportSemaphore: { id: each.semaphore, ...each } }]),
    [send('b', ...handles), handles.map((close) => ({ close }))],
  ];
  const b = [
    [receive('a', ...handles), buffers, importAs('OPAQUE_FD', { memoryTypeIndex: 1 }), bound],
    timelines.map((each) => [create(each), { importSemaphore: { handle: each.semaphore, ...each } }]),
  ];
  return [a, b];
}

const access = fc
  .record({
    writes: fc.boolean(),
    start: fc.integer({ min: HIGH - 4, max: HIGH + 3 }),
    size: fc.integer({ min: 1, max: 5 }),
    label: fc.constantFrom('x', 'x', 'y', undefined),
  })
  .map(({ start, size, ...rest }) => ({ ...rest, start, end: start + size }));
const queue = fc.constantFrom(...queues);
/** A queue, and how far its value lags behind the last that has been submitted. */
const point = fc.record({ queue, lag: fc.constantFrom(0, 0, 0, 1, 2) });
/** Half of the batches wait for every queue, or nearly all programs would race. */
const waits = fc.oneof(fc.array(point, { maxLength: 4 }), fc.constant(queues.map((queue) => ({ queue, lag: 0 }))));
const action = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.record({
      queue,
      waits,
      accesses: fc.array(access, { minLength: 1, maxLength: 2 }),
    }),
  },
  fc.record({ process: fc.nat(1), access }),
  fc.record({ process: fc.nat(1), point }),
  fc.record({ process: fc.nat(1), tells: fc.constant(true) }),
);

/** The same actions as a scenario, and as the reference's program. */
function build(actions) {
  const steps = setUp();
  const program = [];
  const batches = queues.map(() => []);
  const add = (agent, process, more) => program.push({ agent, process, after: [], accesses: [], ...more }) - 1;
  const awaitedValue = ({ queue, lag }) => Math.max(0, batches[queue].length - lag);
  const signalOf = (point) => batches[point.queue].slice(awaitedValue(point) - 1, awaitedValue(point));
  const range = ({ start, end, label }, base = 0) => ({ offset: start - base, size: end - start, content: label });
  const verb = ({ writes }) => (writes ? 'write' : 'read');
  for (const { queue, waits, accesses, process = queue % 2, access, point, tells } of actions) {
    const thread = names[process];
    if (accesses) {
      const awaited = [...new Map(waits.map((each) => [each.queue, each])).values()];
      const wait = Object.fromEntries(awaited.map((each) => [`t${each.queue}`, awaitedValue(each)]));
      const after = [add(thread, process), ...awaited.flatMap(signalOf)];
      const value = batches[queue].push(add(queue, process, { after, accesses, onGpu: true }));
      const commands = accesses.map((each) => ({
        [verb(each)]: each.start < HIGH ? { frame: range(each) } : { high: range(each, HIGH) },
      }));
      steps[process].push(
        submit({ queue: queue < 2 ? undefined : 'second', wait, commands, signal: { [`t${queue}`]: value } }),
      );
    } else if (access) {
      add(thread, process, { accesses: [access] });
      steps[process].push({ [verb(access)]: { memory: 'mem', ...range(access) } });
    } else if (tells) {
      add(names[1 - process], 1 - process, { after: [add(thread, process)] });
      steps[process].push(send(names[1 - process]));
      steps[1 - process].push(receive(thread));
    } else {
      add(thread, process, { after: signalOf(point) });
      steps[process].push({ waitSemaphore: { semaphore: `t${point.queue}`, value: awaitedValue(point) } });
    }
  }
  return { scenario: onHost({ a: steps[0], b: steps[1] }), program };
}

test('races, owners and content are those of every schedule, byte by byte, whatever the seed', async (t) => {
  const seen = new Map();
  await fc.assert(
    fc.asyncProperty(fc.array(action, { minLength: 2, maxLength: 8 }), fc.nat(), async (actions, seed) => {
      const { scenario, program } = build(actions);
      const expected = codesOf(program);
      const codes = [...new Set((await run(scenario, { seed })).scenarios[0].findings.map(({ code }) => code))].sort();
      seen.set(`${expected}`, (seen.get(`${expected}`) ?? 0) + 1);
      // Bytes that do not race keep their own findings.
      t.deepEqual(expected[0] === 'data-race' ? codes.slice(0, 1) : codes, expected, JSON.stringify(actions));
    }),
    { seed: 7, numRuns: 600 },
  );
  t.log(seen);
  for (const verdict of ['', 'data-race', 'wrong-content', 'missing-ownership-transfer'])
    t.true(seen.get(verdict) >= 10, verdict);
});

const device = compileDevice(resolveDevice('reference', { baseDir: '.' }));
const shapes = [
  { format: Format.R8G8B8A8_UNORM, tiling: ImageTiling.LINEAR },
  { format: Format.R8G8B8A8_UNORM, mipLevels: 3, arrayLayers: 2 },
  { format: Format.R8_UNORM, mipLevels: 4, arrayLayers: 3 },
  { format: Format.D32_SFLOAT_S8_UINT, mipLevels: 2, aspects: [ImageAspect.DEPTH, ImageAspect.STENCIL] },
];

/** Some sub-resources of the image, or a region of one, and their texels by name. */
function partOf({ width, height, mipLevels, arrayLayers }, aspects, numbers) {
  const pick = (count) => {
    const first = numbers.pop() % count;
    return [first, 1 + (numbers.pop() % (count - first))];
  };
  const span = ([first, count]) => Array.from({ length: count }, (_, index) => first + index);
  const hasRegion = numbers.pop() % 2 === 0;
  const [levels, layers] = [mipLevels, arrayLayers].map(pick).map(([first, count]) => [first, hasRegion ? 1 : count]);
  const chosen = span(pick(aspects.length)).map((index) => aspects[index]);
  const extent = (level) => [width, height].map((side) => Math.max(1, side >> level));
  const area = hasRegion && extent(levels[0]).map(pick);
  const texels = span(levels).flatMap((level) => {
    const [columns, rows] = (area || extent(level).map((side) => [0, side])).map(span);
    return span(layers).flatMap((layer) =>
      chosen.flatMap((aspect) => rows.flatMap((y) => columns.map((x) => `${[level, layer, aspect, x, y]}`))),
    );
  });
  const part = {
    ...{ baseMipLevel: levels[0], levelCount: levels[1], baseArrayLayer: layers[0], layerCount: layers[1] },
    aspects: chosen.reduce((a, b) => a | b),
    ...(area && { region: { x: area[0][0], width: area[0][1], y: area[1][0], height: area[1][1] } }),
  };
  return { part, texels };
}

test('two parts of an image share a byte exactly when they share a texel', (t) => {
  const side = fc.integer({ min: 8, max: 70 });
  const numbers = fc.array(fc.nat(1000), { minLength: 22, maxLength: 22 });
  const verdicts = new Set();
  fc.assert(
    fc.property(
      fc.constantFrom(...shapes),
      side,
      side,
      numbers,
      ({ aspects = [ImageAspect.COLOR], ...shape }, width, height, drawn) => {
        const image = { ...plainImage, ...shape, width, height };
        const resource = supportedImage(device, image);
        const left = [...drawn];
        const [a, b] = [partOf(image, aspects, left), partOf(image, aspects, left)];
        const [x, y] = [a, b].map(({ part }) => intervalsOf(resource, part));
        const texels = new Set(a.texels);
        const share = b.texels.some((texel) => texels.has(texel));
        verdicts.add(share);
        t.is(
          x.some((one) => y.some((other) => overlaps(one, other))),
          share,
          JSON.stringify([image, a.part, b.part]),
        );
      },
    ),
    { seed: 3, numRuns: 600 },
  );
  t.is(verdicts.size, 2);
});
