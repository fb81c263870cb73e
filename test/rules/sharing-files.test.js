// Whole scenarios, each of which says on its first line what is right. The outcomes are model-labelled.
import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import test from 'ava';
import { run } from '../../packages/cli/dist/index.js';

const folder = fileURLToPath(new URL('fixtures/sharing/', import.meta.url));
const OWNERSHIP = 'error missing-ownership-transfer';

/** The one finding of each file that has any, and what it must say. The rest are clean. */
const outcomes = {
  'acquire-before-release': [OWNERSHIP, /not released by its writer/],
  'ahb-cpu-usage': ['warning invalid-handle', /CPU_WRITE/],
  'camera-acquired-from-external': [OWNERSHIP, /FOREIGN/],
  'chroma-plane-second-frame-not-acquired': [OWNERSHIP, /not acquired/],
  'compressed-as-buffer': ['error wrong-content', /plain bytes/],
  'compute-row-pitch': ['error wrong-content', /row pitch of 5464/],
  'cpu-reads-image-in-gpu-layout': ['error wrong-layout', /GENERAL/],
  'd3d11-spurious-size': ['error dedicated-allocation-required', /"vuids":\["VUID-vkBindImageMemory-image-01445"\]/],
  'dedicated-import-other-sharing-mode': ['error import-mismatch', /01878.*sharingMode/],
  'default-family-without-foreign-extension': ['error extension-not-enabled', /09099.*09100/],
  'external-not-foreign': [OWNERSHIP, /FOREIGN/],
  'fence-reset-after-timeline-wait': ['error object-in-use', /01123/],
  'first-barrier-skips-undefined': ['error wrong-layout', /01197/],
  'foreign-family-on-device-without-it': ['error extension-not-present', /09100/],
  'import-padding': ['error unexpected-result', /INVALID_EXTERNAL_HANDLE.*allocate 7376896/],
  'minus-one-export': ['warning invalid-handle', /may be -1/],
  'offset-twice': ['error invalid-bind', /"message":"The offset is applied twice/],
  'optimal-alias-without-alias-flag': ['error wrong-content', /ALIAS/],
  'pitch-blamed-on-size': ['error wrong-content', /rowPitch of plane 0.*layoutOf/],
  'shared-fence-reused-unordered': ['error data-race', /writes x/],
  'shared-mapping-radv': ['error unexpected-result', /INVALID_EXTERNAL_HANDLE/],
  'small-write-satisfies-large-read': ['error wrong-content', /only part/],
  'stale-release-hides-wrong-layout': ['error wrong-layout', /01197/],
  'sync-fd-export-with-queued-wait': ['error invalid-export', /01134/],
  'syncobj-as-opaque': ['error invalid-handle', /DRM syncobj/],
  'transition-without-ownership': [OWNERSHIP, /transitioned/],
  'whole-buffer-over-unreleased-part': [OWNERSHIP, /not released by its writer, and is not acquired/],
  'xrgb-alpha': ['warning padding-as-alpha', /RGB1/],
};

const names = readdirSync(folder).map((file) => file.replace(/\.yaml$/, ''));

for (const name of names) {
  test(name, async (t) => {
    const [kind, pattern] = outcomes[name] ?? [];
    for (let seed = 1; seed <= 25; seed++) {
      const { findings, notes } = (await run(`${folder}${name}.yaml`, { seed })).scenarios[0];
      t.deepEqual(
        findings.map(({ severity, code }) => `${severity} ${code}`),
        kind ? [kind] : [],
        `seed ${seed}`,
      );
      if (pattern) t.regex(JSON.stringify(findings[0]), pattern);
      t.false(notes.some(({ code }) => code === 'handle-leak'));
    }
  });
}

test('every outcome has its file', (t) => {
  t.deepEqual(
    Object.keys(outcomes).filter((name) => !names.includes(name)),
    [],
  );
});
