import { type Command, Option } from 'commander';
import { command, jsonOption, many, prefixOption, redisOption } from '../frame/command.js';

const one = (flags: string, description: string) => new Option(flags, description);

const format = () => one('--format <name>', 'a VkFormat or DRM format, such as R8G8B8A8_UNORM or NV12');
const handleType = () => many('--handle-type <name>', 'the external handle type, such as OPAQUE_FD');
const usage = () => many('--usage <names>', 'usage flags, with commas between or repeated');
const flags = () => many('--flags <names>', 'creation flags');

function kind(name: string, description: string, example: string, options: Option[] = []): Command {
  const created = command(name, description, [`vkfarm query ${name} --device reference ${example}`.trim()])
    .requiredOption('--device <device>', 'a catalog name, or the path of a profile or report')
    .action(async (given: Record<string, unknown>) => (await import('../query/action.js')).queryAction(name, given));
  const common = [
    one('--os <name>', "the host's system, which decides the handle types of `reference` (default: linux)"),
    one('--stdin', 'answer JSON Lines of queries, one a line; the options above are their defaults'),
    jsonOption(),
    redisOption(),
    prefixOption(),
  ];
  for (const option of [...options, ...common]) created.addOption(option);
  return created;
}

export function queryCommand(): Command {
  const kinds = [
    kind('image', 'the limits of an image, and how it can be shared', '--format NV12 --usage sampled', [
      format(),
      one('--type <name>', '1D, 2D or 3D (default: 2D)'),
      one('--tiling <name>', 'the tiling (default: OPTIMAL, or DRM_FORMAT_MODIFIER with --modifier)'),
      usage(),
      flags(),
      handleType(),
      one('--call <name>', 'the Vulkan call: 1, 2 or NV (default: 1 if it can ask the query, else 2)'),
      one('--modifier <name>', 'a DRM format modifier, by name or number'),
      one('--sharing-mode <name>', 'with a modifier: EXCLUSIVE or CONCURRENT'),
      many('--queue-family-indices <list>', 'with a modifier: the queue families that share the image'),
      many('--view-formats <names>', 'the formats that views of the image will have'),
      many('--stencil-usage <names>', 'a separate usage for the stencil aspect'),
      one('--image-view-type <name>', 'the view type to ask about cubic filtering'),
      many('--video-profile <profile>', 'a video profile, such as DECODE_H265,lumaBitDepth=10'),
      many('--outputs <names>', 'chained outputs: ycbcr, android-usage, host-copy, cubic, lod-gather'),
    ]),
    kind('buffer', 'how a buffer can be shared', '--usage storage_buffer --handle-type dma_buf', [
      usage(),
      flags(),
      handleType(),
      one('--usage2', 'pass the usage as 64-bit flags even if it fits in 32'),
    ]),
    kind('semaphore', 'how a semaphore can be shared', '--handle-type opaque_fd --type timeline', [
      handleType(),
      one('--type <name>', 'BINARY or TIMELINE (default: BINARY)'),
      one('--initial-value <n>', 'the initial value (default: 0)'),
    ]),
    kind('fence', 'how a fence can be shared', '--handle-type sync_fd', [handleType()]),
    kind('time-domains', 'the time domains that can be calibrated', '', [
      one('--count <n>', 'the room for domains; too little gives VK_INCOMPLETE'),
    ]),
    kind('format', "a format's features and DRM format modifiers", '--format NV12', [format()]),
    kind('id', 'the UUIDs and the LUID', '--os windows'),
    kind('driver', "the driver's ID, name and conformance version", ''),
    kind('group', "the device's group", ''),
  ];
  const query = command('query', 'ask a device a capability query', [
    'vkfarm query image --device reference --format NV12 --usage sampled --handle-type dma_buf --modifier linear',
    'vkfarm query image --device laptop.json --stdin < queries.jsonl',
  ]);
  for (const each of kinds) query.addCommand(each);
  return query;
}
