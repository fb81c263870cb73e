// Each mistake of examples/mistakes gives exactly its findings, and its corrected twin gives nothing.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { run } from '../packages/cli/dist/index.js';
import { root } from './support/cli.js';

const SEEDS = [0, 1, 2, 3, 4, 5, 6, 7];
const folder = join(root, 'examples/mistakes');

/** The step at fault, then the code of each finding. */
const MISTAKES = {
  'gpu-zero': ['recorder: importMemory mem', 'device-uuid-mismatch', 'driver-uuid-mismatch'],
  'two-drivers': ['compositor: importMemory mem', 'driver-uuid-mismatch'],
  'same-device-uuid': ['encoder: importMemory mem', 'device-uuid-collision'],
  'container-layout': ['compositor: bindMemory frame', 'wrong-content'],
  'foreign-modifier': ['compositor: createImage frame', 'unsupported-image'],
  'plane-count': ['compositor: createImage frame', 'invalid-image'],
  pitch: ['encoder: createImage frame', 'unexpected-result'],
  'linear-not-sampled': ['compositor: createImage frame', 'unsupported-image'],
  'no-dedicated': ['renderer: allocateMemory mem', 'dedicated-allocation-required'],
  'memory-type': ['recorder: importMemory mem', 'memory-type-not-allowed'],
  'd3d11-as-d3d12': ['overlay: importMemory mem', 'invalid-handle'],
  'keyed-mutex': ['game: submit frame', 'keyed-mutex-timeout'],
  'undefined-layout': ['compositor: submit frame', 'wrong-content'],
  'implicit-fence': ['compositor: submit frame', 'data-race'],
  'poll-dma-buf': ['compositor: submit frame', 'data-race'],
  'syncobj-point': ['compositor: exportSyncFile sync', 'wait-before-signal'],
  'cuda-dedicated': ['app: importMemory cudaMem', 'import-mismatch'],
  'opengl-texture-list': ['viewer: submit texture', 'missing-ownership-transfer'],
  'vaapi-sync': ['player: submit frame', 'data-race'],
  'upload-thread': ['app: submit texture', 'data-race'],
  'second-instance': ['app: createImage frame', 'extension-not-enabled'],
  'queue-family': ['app: submit texture', 'missing-ownership-transfer'],
  'command-order': ['app: submit texture', 'wrong-content'],
  'wait-stage': ['compositor: submit frame', 'data-race'],
  'no-flush': ['app: submit staging', 'missing-flush'],
  'no-invalidate': ['app: read mem', 'missing-invalidate'],
  'poll-once': ['app: destroy texture', 'object-in-use'],
  'xrgb-alpha': ['shell: submit frame, view', 'padding-as-alpha'],
  'channel-order': ['shell: submit frame, view', 'wrong-content'],
  'row-pitch': ['app: submit pixels', 'wrong-content'],
  'import-padding': ['shell: importMemory mem', 'unexpected-result'],
};

const play = async (file, seed) => (await run(join(folder, file), { seed })).scenarios[0];

for (const [name, [site, ...codes]] of Object.entries(MISTAKES)) {
  test(name, async (t) => {
    for (const seed of SEEDS) {
      const { passed, findings } = await play(`${name}.yaml`, seed);
      t.deepEqual(
        findings.map(({ severity, code, process, step }) => [severity, code, `${process}: ${step}`]),
        codes.map((code) => [code === 'padding-as-alpha' ? 'warning' : 'error', code, site]),
        `seed ${seed}`,
      );
      t.true(passed);
      const fixed = await play(`${name}.fixed.yaml`, seed);
      t.deepEqual([fixed.passed, ...fixed.findings, ...fixed.notes], [true], `the twin, seed ${seed}`);
    }
  });
}

test('every example is tested, and listed in the manual', (t) => {
  const names = Object.keys(MISTAKES);
  t.deepEqual(
    readdirSync(folder)
      .filter((file) => file.endsWith('.yaml'))
      .sort(),
    names.flatMap((name) => [`${name}.yaml`, `${name}.fixed.yaml`]).sort(),
  );
  const page = readFileSync(join(root, 'docs/mistakes.md'), 'utf8');
  for (const name of names) t.true(page.includes(`mistakes/${name}.yaml`), name);
});
