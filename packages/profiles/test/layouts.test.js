import {
  arrange,
  arrangementAt,
  compileDevice,
  extendProfile,
  imageLayout,
  planeExtents,
  refusalOf,
} from '@vkfarm/capabilities';
import {
  Format,
  ImageCreate,
  ImageTiling,
  ImageType,
  ImageUsage,
  MemoryHandleType,
  parseModifier,
} from '@vkfarm/vulkan';
import test from 'ava';
import fc from 'fast-check';
import { withoutWrong } from '../dist/capture/layouts/check.js';
import { fitExplicit } from '../dist/capture/layouts/fit-explicit.js';
import { fitRule } from '../dist/capture/layouts/fit-rule.js';
import { resolveDevice } from '../dist/index.js';

const up = (value, step) => Math.ceil(value / step) * step;
const kind = {
  ...{
    format: Format.B8G8R8A8_UNORM,
    tiling: ImageTiling.DRM_FORMAT_MODIFIER,
    modifier: '1',
    usage: ImageUsage.SAMPLED,
  },
  ...{ flags: 0, handleTypes: 0, planeCount: 2, maxExtent: { width: 8192, height: 8192 } },
};
const power = (min, max) => fc.integer({ min, max }).map((exponent) => 2 ** exponent);

/** A driver with a plane of metadata, whose tiles are flat in images under 16 rows. */
const driverOf = ({ tileBytes, tileRows, page, needs }) => ({
  layOut({ extent: { width, height } }, _planeCount, explicit) {
    if (explicit && (explicit[0].rowPitch % needs !== 0 || explicit.some(({ offset }) => offset % page !== 0)))
      return undefined;
    const rowPitch = explicit?.[0].rowPitch ?? up(4 * width, Math.max(tileBytes, needs));
    const main = {
      offset: explicit?.[0].offset ?? 0,
      size: rowPitch * up(height, height < 16 ? 1 : tileRows),
      rowPitch,
    };
    const metadata = {
      offset: explicit?.[1].offset ?? up(main.size, page),
      size: 64 * Math.ceil(height / 32),
      rowPitch: 64,
    };
    return {
      planes: [main, metadata],
      size: up(Math.max(main.offset + main.size, metadata.offset + metadata.size), page),
      alignment: page,
    };
  },
});

test('the rule that is fitted to a driver gives its numbers at other extents, and refuses what it refuses', (t) => {
  const drivers = fc.record({ tileBytes: power(2, 9), tileRows: power(1, 7), page: power(6, 16), needs: power(2, 8) });
  const sides = fc.oneof(fc.integer({ min: 1, max: 40 }), fc.integer({ min: 1, max: 8192 }));
  const images = fc.array(fc.record({ width: sides, height: sides, padding: power(0, 9) }), {
    minLength: 30,
    maxLength: 30,
  });
  const property = fc.property(drivers, images, (settings, tried) => {
    const driver = driverOf(settings);
    const { arrangements, byExtent } = fitRule(driver, kind, []);
    const at = ({ width, height }) =>
      arrangements[arrangementAt({ arrangements: [...arrangements.keys()], byExtent }, width, height)];
    const explicit = fitExplicit(driver, kind, at);
    t.is(explicit.assumed, undefined);
    for (const { padding, ...extent } of tried) {
      const own = driver.layOut({ extent });
      t.deepEqual(arrange(at(extent), planeExtents(kind.format, extent.width, extent.height)), own);
      const asked = own.planes.map(({ offset, rowPitch }) => ({ offset, rowPitch: rowPitch + padding }));
      t.is(!!refusalOf(explicit, own.planes, asked), !driver.layOut({ extent }, 2, asked));
    }
  });
  fc.assert(property, { seed: 12, numRuns: 10, endOnFailure: true });
});

test('a driver whose sizes follow no tiles gets no rule', (t) => {
  const layOut = ({ extent: { width, height } }) => ({
    planes: [],
    size: 4096 * (1 + ((width * 31 + height) % 97)),
    alignment: 4096,
  });
  t.is(fitRule({ layOut }, { ...kind, planeCount: 0 }, []), undefined);
});

const deck = resolveDevice('radv-vangogh', { baseDir: '.' });
const frame = {
  ...{ format: Format.B8G8R8A8_UNORM, type: ImageType['2D'], tiling: ImageTiling.DRM_FORMAT_MODIFIER, flags: 0 },
  ...{
    modifier: parseModifier('0x0200000008567b03'),
    usage: ImageUsage.SAMPLED,
    handleTypes: MemoryHandleType.DMA_BUF,
  },
  ...{ extent: { width: 1920, height: 1080, depth: 1 }, mipLevels: 1, arrayLayers: 1, samples: 1 },
};
const layoutOn = (profile, changes) => imageLayout(compileDevice(profile), { ...frame, ...changes });

test("a compressed frame on the Steam Deck's chip has the driver's planes", (t) => {
  t.deepEqual(layoutOn(deck), {
    planes: [
      { offset: 0, size: 8847360, rowPitch: 7680 },
      { offset: 8847360, size: 49152, rowPitch: 2048 },
      { offset: 8896512, size: 49152, rowPitch: 2048 },
    ],
    ...{ size: 8945664, alignment: 65536, provenance: 'measured' },
  });
});

test('a layout is assumed wherever the driver has not borne it out', (t) => {
  const { layouts, ...rules } = deck.memoryRequirements;
  const wrong = layouts.rules.map((_, rule) => ({ rule, width: 2000, height: 2000 }));
  const doubted = { ...deck, memoryRequirements: { ...rules, layouts: withoutWrong(layouts, { wrong }) } };
  const assumed = {
    'an image with layers': layoutOn(deck, { arrayLayers: 2 }),
    'a flag that was not asked about': layoutOn(deck, { flags: ImageCreate.PROTECTED }),
    'a usage that was not asked about': layoutOn(deck, { usage: ImageUsage.SAMPLED | ImageUsage.TRANSIENT_ATTACHMENT }),
    'a report that borrows': layoutOn({ ...deck, borrowedFrom: 'radv-vangogh' }),
    'a capture with no layouts': layoutOn({
      ...deck,
      memoryRequirements: rules,
      provenance: { memoryRequirements: 'measured' },
    }),
    'bands in which the self-check failed': layoutOn(doubted),
    'a profile that changes a pitch': layoutOn(
      extendProfile(deck, { modifiers: [{ modifier: 'LINEAR', rowPitchAlignment: 64 }] }),
    ),
  };
  for (const [title, { provenance }] of Object.entries(assumed)) t.is(provenance, 'assumed', title);
  t.is(layoutOn(doubted, { extent: { width: 640, height: 480, depth: 1 } }).provenance, 'measured');
});
