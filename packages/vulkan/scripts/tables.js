// Turns the registry into the text of the files in src/generated.
import { readRegistry } from './registry.js';
import { structureFiles } from './structures.js';

/** Constant, registry type, and the prefix of its names after `VK_`. Add a row to get a new table. */
const TYPES = [
  ['Result', 'VkResult', ''],
  ['Format', 'VkFormat', 'FORMAT_'],
  ['FormatFeature', 'VkFormatFeatureFlagBits', 'FORMAT_FEATURE_'],
  ['FormatFeature2', 'VkFormatFeatureFlagBits2', 'FORMAT_FEATURE_2_'],
  ['ImageType', 'VkImageType', 'IMAGE_TYPE_'],
  ['ImageViewType', 'VkImageViewType', 'IMAGE_VIEW_TYPE_'],
  ['ImageTiling', 'VkImageTiling', 'IMAGE_TILING_'],
  ['ImageUsage', 'VkImageUsageFlagBits', 'IMAGE_USAGE_'],
  ['ImageCreate', 'VkImageCreateFlagBits', 'IMAGE_CREATE_'],
  ['ImageLayout', 'VkImageLayout', 'IMAGE_LAYOUT_'],
  ['ImageAspect', 'VkImageAspectFlagBits', 'IMAGE_ASPECT_'],
  ['ImageCompression', 'VkImageCompressionFlagBitsEXT', 'IMAGE_COMPRESSION_'],
  ['SampleCount', 'VkSampleCountFlagBits', 'SAMPLE_COUNT_'],
  ['SharingMode', 'VkSharingMode', 'SHARING_MODE_'],
  ['BufferUsage', 'VkBufferUsageFlagBits', 'BUFFER_USAGE_'],
  ['BufferUsage2', 'VkBufferUsageFlagBits2', 'BUFFER_USAGE_2_'],
  ['BufferCreate', 'VkBufferCreateFlagBits', 'BUFFER_CREATE_'],
  ['MemoryProperty', 'VkMemoryPropertyFlagBits', 'MEMORY_PROPERTY_'],
  ['MemoryHeap', 'VkMemoryHeapFlagBits', 'MEMORY_HEAP_'],
  ['MemoryAllocate', 'VkMemoryAllocateFlagBits', 'MEMORY_ALLOCATE_'],
  ['PeerMemoryFeature', 'VkPeerMemoryFeatureFlagBits', 'PEER_MEMORY_FEATURE_'],
  ['MemoryHandleType', 'VkExternalMemoryHandleTypeFlagBits', 'EXTERNAL_MEMORY_HANDLE_TYPE_'],
  ['MemoryHandleTypeNV', 'VkExternalMemoryHandleTypeFlagBitsNV', 'EXTERNAL_MEMORY_HANDLE_TYPE_'],
  ['ExternalMemoryFeature', 'VkExternalMemoryFeatureFlagBits', 'EXTERNAL_MEMORY_FEATURE_'],
  ['ExternalMemoryFeatureNV', 'VkExternalMemoryFeatureFlagBitsNV', 'EXTERNAL_MEMORY_FEATURE_'],
  ['SemaphoreType', 'VkSemaphoreType', 'SEMAPHORE_TYPE_'],
  ['SemaphoreHandleType', 'VkExternalSemaphoreHandleTypeFlagBits', 'EXTERNAL_SEMAPHORE_HANDLE_TYPE_'],
  ['ExternalSemaphoreFeature', 'VkExternalSemaphoreFeatureFlagBits', 'EXTERNAL_SEMAPHORE_FEATURE_'],
  ['SemaphoreImport', 'VkSemaphoreImportFlagBits', 'SEMAPHORE_IMPORT_'],
  ['FenceCreate', 'VkFenceCreateFlagBits', 'FENCE_CREATE_'],
  ['FenceHandleType', 'VkExternalFenceHandleTypeFlagBits', 'EXTERNAL_FENCE_HANDLE_TYPE_'],
  ['ExternalFenceFeature', 'VkExternalFenceFeatureFlagBits', 'EXTERNAL_FENCE_FEATURE_'],
  ['FenceImport', 'VkFenceImportFlagBits', 'FENCE_IMPORT_'],
  ['Queue', 'VkQueueFlagBits', 'QUEUE_'],
  ['PipelineStage2', 'VkPipelineStageFlagBits2', 'PIPELINE_STAGE_2_'],
  ['TimeDomain', 'VkTimeDomainKHR', 'TIME_DOMAIN_'],
  ['PhysicalDeviceType', 'VkPhysicalDeviceType', 'PHYSICAL_DEVICE_TYPE_'],
  ['DriverId', 'VkDriverId', 'DRIVER_ID_'],
  ['VideoCodecOperation', 'VkVideoCodecOperationFlagBitsKHR', 'VIDEO_CODEC_OPERATION_'],
  ['VideoChromaSubsampling', 'VkVideoChromaSubsamplingFlagBitsKHR', 'VIDEO_CHROMA_SUBSAMPLING_'],
  ['VideoComponentBitDepth', 'VkVideoComponentBitDepthFlagBitsKHR', 'VIDEO_COMPONENT_BIT_DEPTH_'],
];

const json = JSON.stringify;
const rows = (list) => `[\n${list.map((row) => `${json(row)},\n`).join('')}]`;

function enumFiles(registry) {
  const vendor = new RegExp(`_(${registry.vendors.join('|')})$`);
  const constants = ["import { constants } from '../table-types.js';"];
  const tables = ["import type { NameData } from '../table-types.js';"];
  const names = [
    "import { EnumNames, FlagNames } from '../names.js';",
    "import * as constants from './constants.js';",
    "import * as data from './name-data.js';",
    'export const names = {',
  ];
  for (const [constant, type, prefix] of TYPES) {
    const { flags, wide, values, aliases } = registry.type(type);
    const tail = (name) => name.slice(name.startsWith(`VK_${prefix}`) ? prefix.length + 3 : 3);
    const shorten = (name) => {
      const bare = tail(name).replace(vendor, '');
      return flags ? bare.replace(/_BIT$/, '') : bare;
    };
    const shorts = new Map();
    // Where two vendors chose one name, the later keeps its suffix.
    for (const { name } of values) {
      shorts.set(name, [...shorts.values()].includes(shorten(name)) ? tail(name) : shorten(name));
    }
    const members = values.map(({ name, value }) => `${json(shorts.get(name))}:${value}${wide ? 'n' : ''},\n`);
    constants.push(`/** ${type} */\nexport const ${constant} = constants({\n${members.join('')}});`);
    const entries = values.map(({ name, providers }) => {
      const short = shorts.get(name);
      return [short, tail(name).slice(short.length), ...providers];
    });
    const aliasRows = aliases.map(([alias, target]) => [tail(alias), shorten(alias), shorts.get(target)]);
    tables.push(
      `export const ${constant}: NameData = {type:${json(type)},prefix:${json(prefix)},` +
        `entries:${rows(entries)},aliases:${rows(aliasRows)}};`,
    );
    const kind = `${flags ? 'FlagNames' : 'EnumNames'}<${wide ? 'bigint' : 'number'}>`;
    names.push(
      `${constant[0].toLowerCase()}${constant.slice(1)}: new ${kind}(constants.${constant}, data.${constant}),`,
    );
  }
  return { 'constants.ts': constants, 'name-data.ts': tables, 'names.ts': [...names, '} as const;'] };
}

function formatFile(registry) {
  const values = new Map(registry.type('VkFormat').values.map(({ name, value }) => [name, Number(value)]));
  const list = registry.formats
    .filter(({ name }) => values.has(name))
    .map((format) => [
      values.get(format.name),
      format.class,
      Number(format.blockSize),
      (format.blockExtent ?? '1,1,1').split(',').map(Number),
      format.component.map(({ name }) => name).join(''),
      format.component.map(({ bits }) => Number(bits) || 0),
      format.component[0].numericFormat,
      format.compressed ?? '',
      format.chroma ?? '',
      (format.plane ?? []).map((plane) => [+plane.widthDivisor, +plane.heightDivisor, values.get(plane.compatible)]),
    ]);
  return [
    "import type { FormatRow } from '../table-types.js';",
    `export const FORMAT_ROWS: FormatRow[] = ${rows(list)};`,
  ];
}

function extensionFile(registry) {
  const list = registry.extensions.map((extension) => [
    extension.name,
    extension.type,
    Number(
      extension.require.flatMap((block) => block.enum ?? []).find(({ name }) => /_SPEC_VERSION$/.test(name)).value,
    ),
    extension.depends ?? '',
    extension.promotedto ?? '',
  ]);
  return [
    "import type { ExtensionRow } from '../table-types.js';",
    `export const REGISTRY_VERSION = ${json(registry.version)};`,
    `export const EXTENSION_ROWS: ExtensionRow[] = ${rows(list)};`,
  ];
}

/** For each pipeline stage: the stages that it stands for, those that logically follow it, and the queues that have it. */
function stageFile(registry) {
  const values = new Map(registry.type('VkPipelineStageFlagBits2').values.map(({ name, value }) => [name, value]));
  const queues = new Map(registry.type('VkQueueFlagBits').values.map(({ name, value }) => [name, value]));
  const mask = (table, names) => names.reduce((sum, name) => sum | (table.get(name) ?? 0n), 0n);
  const { syncstage, syncpipeline } = registry.sync;
  const following = (name) =>
    syncpipeline.flatMap(({ syncpipelinestage }) => {
      const stages = [syncpipelinestage].flat().map((each) => (typeof each === 'string' ? { '#text': each } : each));
      const own = stages.find((each) => each['#text'] === name);
      const ordered = stages.filter(({ order }) => order !== 'None').map((each) => each['#text']);
      const first = ordered.indexOf(own?.before ?? name);
      return first < 0 ? [] : ordered.slice(first);
    });
  const list = syncstage
    .filter(({ name }) => values.get(name))
    .map(({ name, syncequivalent, syncsupport }) => [
      `${values.get(name)}`,
      `${mask(values, syncequivalent?.stage.split(',') ?? [])}`,
      `${mask(values, following(name))}`,
      Number(mask(queues, syncsupport?.queues.split(',') ?? [])),
    ]);
  return [`export const STAGE_ROWS: [stage: string, parts: string, later: string, queues: number][] = ${rows(list)};`];
}

/** File name to content. */
export function generateTables(xml) {
  const registry = readRegistry(xml);
  const header = `// Generated from vk.xml ${registry.version} by \`npm run generate:vulkan -- PATH\`. Do not edit.`;
  const files = {
    ...enumFiles(registry),
    'formats.ts': formatFile(registry),
    'extensions.ts': extensionFile(registry),
    'stages.ts': stageFile(registry),
    ...structureFiles(registry),
  };
  return Object.fromEntries(Object.entries(files).map(([file, lines]) => [file, `${[header, ...lines].join('\n')}\n`]));
}
