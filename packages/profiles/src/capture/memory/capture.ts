// Measures what memory a driver's images and buffers need, and how far the result can be relied on.
import { compileDevice, type Profile } from '@vkfarm/capabilities';
import { ImageTiling } from '@vkfarm/vulkan';
import { checkMemory } from '../check.js';
import type { ImageOracle } from '../images/oracle.js';
import { captureLayouts } from '../layouts/capture.js';
import { checkLayouts, withoutWrong } from '../layouts/check.js';
import { isFaithful, type SelfCheck } from '../messages.js';
import { Random } from '../random.js';
import type { Steps } from '../steps.js';
import { fitRequirements } from './fit.js';
import type { ImageKind, MemoryMeter } from './meter.js';

export interface CapturedRequirements {
  profile: Profile;
  selfCheck: Pick<SelfCheck, 'memoryRequirements' | 'layouts'>;
}

const UNCHECKED = { queries: 0, agreed: 0 };

/** Rules that give the size of every image without a modifier are enough for those. Others need layouts too. */
export function captureRequirements(
  given: Profile,
  {
    meter,
    oracle,
    steps,
    kinds,
    seed,
  }: { meter: MemoryMeter; oracle: ImageOracle; steps: Steps; kinds: ImageKind[]; seed: number },
): CapturedRequirements {
  const withRequirements = (memoryRequirements: Profile['memoryRequirements'], provenance: 'measured' | 'assumed') => ({
    ...given,
    memoryRequirements,
    provenance: { ...given.provenance, memoryRequirements: provenance },
  });
  const plainKinds = kinds.filter(({ handleTypes }) => handleTypes === 0);
  const { rules, created } = steps.run('memory requirements', () =>
    fitRequirements(meter, oracle, plainKinds, given.memoryRequirements, steps),
  ) ?? { rules: given.memoryRequirements, created: [] };
  const keyOf = ({ format, type, tiling }: ImageKind) => `${format} ${type} ${tiling}`;
  const survived = new Set(created.map(keyOf));
  const safe = kinds.filter((kind) => survived.has(keyOf(kind)));
  const check = (what: string, profile: Profile) =>
    steps.run(`self-check of ${what}`, () =>
      checkMemory(compileDevice(profile), meter, oracle, safe, new Random(seed)),
    ) ?? UNCHECKED;
  const ofRules = check('memory requirements', withRequirements(rules, 'assumed'));
  const provenance = isFaithful(ofRules) && created.length === plainKinds.length ? 'measured' : 'assumed';

  const { DRM_FORMAT_MODIFIER, LINEAR, OPTIMAL } = ImageTiling;
  const tilings = provenance === 'measured' ? [DRM_FORMAT_MODIFIER] : [DRM_FORMAT_MODIFIER, LINEAR, OPTIMAL];
  const captured = captureLayouts(compileDevice(given), meter, oracle, steps, tilings);
  if (captured.layouts.images.length === 0)
    return {
      profile: withRequirements(rules, provenance),
      selfCheck: { memoryRequirements: ofRules, layouts: UNCHECKED },
    };

  const unchecked = compileDevice(withRequirements({ ...rules, layouts: captured.layouts }, provenance));
  const ofLayouts = steps.run('self-check of layouts', () =>
    checkLayouts(unchecked, meter, oracle, captured.kinds, new Random(seed)),
  );
  const layouts = ofLayouts
    ? withoutWrong(captured.layouts, ofLayouts)
    : { ...captured.layouts, provenance: 'assumed' as const };
  const profile = withRequirements({ ...rules, layouts }, provenance);
  return {
    profile,
    selfCheck: {
      memoryRequirements: check('memory requirements with layouts', profile),
      layouts: ofLayouts?.agreement ?? UNCHECKED,
    },
  };
}
