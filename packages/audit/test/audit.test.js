import { CATALOG_NAMES } from '@vkfarm/profiles';
import test from 'ava';
import { audit } from '../dist/index.js';
import { answering, catalog, minimumWith } from './support.js';

for (const name of CATALOG_NAMES.filter((name) => !catalog(name).device.profile.imageAnswers)) {
  test(`${name} audits clean`, (t) => {
    t.like(audit(catalog(name)), { passed: true, breaches: [] });
  });
}

test("a vendor's breach of a limit on images is measured, though its kernel was a stand-in", (t) => {
  const breach = audit(catalog('radv-navi21')).breaches.find(({ code }) => code === 'max-extent');
  t.like(breach, { provenance: 'measured', message: 'maxExtent is 2560x2560x1, and maxImageDimension2D is 16384.' });
});

test('a blit is reason enough for a transfer usage', (t) => {
  // ANV's clear-color modifier has BLIT_DST without TRANSFER_DST for some formats.
  t.false(audit(catalog('anv-tgl')).breaches.some(({ code }) => code === 'featureless-usage'));
});

test('a breach is shown once, with a smallest failing query', (t) => {
  const { passed, breaches } = audit(
    minimumWith(answering([{ withUsage: ['STORAGE', 'COLOR_ATTACHMENT'], maxMipLevels: 3 }, {}])),
  );
  t.false(passed);
  const [breach, ...others] = breaches.filter(({ code }) => code === 'max-mip-levels');
  t.deepEqual(others, []);
  t.like(breach, { provenance: 'measured', assumedCount: 0, formatCount: 1, handleTypes: [] });
  t.true(breach.count > 1);
  t.like(breach.example.params, {
    usage: ['VK_IMAGE_USAGE_STORAGE_BIT', 'VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT'],
    flags: [],
  });
});

test('a measured answer that falls short of an assumed limit is an assumed breach', (t) => {
  const patch = answering({ maxArrayLayers: 2 });
  const breachWith = (limits) =>
    audit(minimumWith({ ...patch, provenance: { limits } })).breaches.find(({ code }) => code === 'max-array-layers');
  t.is(breachWith('assumed').provenance, 'assumed');
  t.is(breachWith('reported').provenance, 'reported');
});

test('a measured example wins over a smaller assumed one', (t) => {
  const patch = answering({ maxResourceSize: 1 }, { withFlags: ['MUTABLE_FORMAT'] });
  const { breaches } = audit(minimumWith({ ...patch, imageLimits: { maxResourceSize: 1 } }));
  const breach = breaches.find(({ code }) => code === 'max-resource-size');
  t.is(breach.provenance, 'measured');
  t.true(breach.assumedCount > 0 && breach.assumedCount < breach.count);
});

test('a label with spaces and quotes stays one word of the command', (t) => {
  const subject = { ...minimumWith({ imageLimits: { maxResourceSize: 1 } }), label: "Ann's gpu.json#1" };
  t.true(audit(subject).breaches[0].example.command.includes(String.raw`--device 'Ann'\''s gpu.json#1' `));
});
