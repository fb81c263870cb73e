import type {
  GetImageLayout,
  GetMemoryProperties,
  MemoryHandleDescribed,
  MemoryHandleProperties,
} from '@vkfarm/protocol';
import { ImageTiling, LINEAR_MODIFIER, MemoryHandleType, modifierName, names, Result } from '@vkfarm/vulkan';
import { put } from '../common/dict.js';
import { broken, enforce, fail, finding, outcome, refuse, type Verdict } from '../common/findings/finding.js';
import { memoryHandleType, opaqueMemoryTypes } from '../common/handle-types.js';
import { memoryTypeList } from '../common/memory/describe.js';
import { checkFamily } from '../common/memory/families.js';
import { answer, type Next, toBroker } from '../common/next.js';
import { importableMemoryTypes } from './import.js';
import { findObject, type Gpu, logicalDevice } from './state.js';

export function getMemoryProperties(gpu: Gpu, call: GetMemoryProperties): Next {
  const { state, capabilities } = gpu;
  const { handleType, via } = call;
  const { name, carrier } = memoryHandleType(handleType);
  enforce([checkFamily('query', handleType, via)]);
  if (handleType & opaqueMemoryTypes) {
    const id =
      handleType === MemoryHandleType.OPAQUE_FD
        ? 'FdPropertiesKHR-handleType-00674'
        : 'Win32HandlePropertiesKHR-handleType-00666';
    const hint = "Import it with the exporter's size and memory type.";
    refuse(
      finding('unsupported-handle-type', `VUID-vkGetMemory${id}`, `${name} has no properties to ask for.`, { hint }),
    );
  }
  if (carrier === 'address') refuse(finding('unsupported-handle-type', [], `Vulkan has no query for ${name}.`));
  const memoryTypeBits = importableMemoryTypes(gpu, handleType);
  if (!memoryTypeBits) fail(Result.ERROR_INVALID_EXTERNAL_HANDLE, `${state.identity.gpu} cannot import ${name}`);
  const { hostPointerAlignment } = capabilities;
  return toBroker(state.host, 'DescribeMemoryHandle', {
    call,
    gpu: state.identity.gpu,
    memoryTypeBits,
    hostPointerAlignment,
  });
}

function compare(what: string, actual: string, expected: string | undefined): Verdict {
  return (
    expected !== undefined &&
    expected !== actual &&
    finding('unexpected-result', [], `The query gives ${what} ${actual}. The step expects ${expected}.`)
  );
}

const members: [keyof MemoryHandleProperties, string, (value: number) => string][] = [
  ['memoryTypeBits', 'memory types', memoryTypeList],
  ['allocationSize', 'size', String],
  ['format', 'format', (format) => names.format.short(format)],
];

export function memoryHandleDescribed(gpu: Gpu, { call, properties, outcome: done }: MemoryHandleDescribed): Next {
  const device = logicalDevice(gpu, call.origin);
  device.queried ??= {};
  if (call.id !== undefined) put(device.queried, call.id, properties);
  if (properties.externalFormat)
    device.externalFormats = [...new Set(device.externalFormats).add(properties.externalFormat)];
  const verdicts = members.map(([member, what, show]) => {
    const [actual, expected] = [properties[member], call.expected[member]];
    return compare(
      what,
      actual === undefined ? 'none' : show(actual),
      expected === undefined ? undefined : show(expected),
    );
  });
  return answer({ ...done, findings: [...done.findings, ...broken(verdicts)] });
}

export function getImageLayout(
  gpu: Gpu,
  { origin, image, expectedModifier, expectedRowPitches }: GetImageLayout,
): Next {
  const { description } = findObject(logicalDevice(gpu, origin), image, 'resource');
  const { modifier = LINEAR_MODIFIER, planes } = description;
  const tiling = description.image?.tiling ?? ImageTiling.OPTIMAL;
  const rule = (vuid: string, message: string) => finding('invalid-image', `VUID-${vuid}`, message);
  enforce([
    tiling !== ImageTiling.DRM_FORMAT_MODIFIER &&
      (expectedModifier !== undefined || (tiling === ImageTiling.OPTIMAL && expectedRowPitches.length === 0)) &&
      rule(
        'vkGetImageDrmFormatModifierPropertiesEXT-image-02272',
        `${image} has no modifier: its tiling is not DRM_FORMAT_MODIFIER.`,
      ),
    tiling === ImageTiling.OPTIMAL &&
      rule(
        'vkGetImageSubresourceLayout-image-07790',
        `${image} has no layout to ask for: it is not linear, and has no modifier.`,
      ),
  ]);
  const assumed = !description.image?.explicit && !!description.assumed;
  const verdicts = [
    compare('modifier', modifierName(modifier), expectedModifier && modifierName(expectedModifier)),
    compare(
      'row pitches',
      planes.map(({ rowPitch }) => rowPitch).join(', '),
      expectedRowPitches.join(', ') || undefined,
    ),
  ];
  return answer(
    outcome(
      undefined,
      broken(verdicts).map((each) => ({ ...each, assumed })),
    ),
  );
}
