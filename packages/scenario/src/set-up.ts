import type { CreateInstance } from '@vkfarm/protocol';
import { extensionInfo } from '@vkfarm/vulkan';
import { peerApiName } from './fields.js';
import type { Host } from './scenario.js';
import type { ProcessEntry } from './schema.js';
import type { InstanceSettings } from './scope.js';
import type { Request } from './steps/step.js';
/** What creating an instance asks for, among the GPUs that the process can see. */
export function instanceSettings(
  entry: ProcessEntry,
  host: Host,
  { apiVersion, extensions }: InstanceSettings,
): Omit<CreateInstance, 'origin' | 'id'> {
  const gpus = host.gpus.map(({ identity }) => identity);
  // A profile that does not list its instance extensions is taken to have them all.
  const offered = (name: string) =>
    host.gpus.some(({ profile }) => !profile.instanceExtensions || name in profile.instanceExtensions);
  return {
    gpus: entry.enumerates?.flatMap((name) => gpus.filter(({ gpu }) => gpu === name)) ?? gpus,
    apiVersion,
    extensions: extensions && { names: extensions },
    offered: extensions?.filter(offered) ?? [],
  };
}

/** The calls that create a process's first instance and its first logical device. */
export function setUp(
  entry: ProcessEntry,
  host: Host,
  gpu: string,
): { instance: Request; device: Extract<Request, { type: 'CreateDevice' }> } {
  const choice = typeof entry.gpu === 'object' ? entry.gpu : undefined;
  const lists = byType(entry.extensions);
  const instance = instanceSettings(entry, host, { apiVersion: entry.apiVersion, extensions: lists.instance });
  return {
    instance: { type: 'CreateInstance', subject: '', body: { ...instance, id: '' } },
    device: {
      type: 'CreateDevice',
      subject: gpu,
      body: {
        ...{
          gpu,
          choice,
          driverUuid: entry.driverUUID,
          imageLayoutId: entry.imageLayoutId,
          api: peerApiName(entry.api),
        },
        span: entry.group && { gpus: entry.group },
        extensions: lists.device && { names: lists.device },
        features: entry.features && { names: entry.features },
      },
    },
  };
}

/** The registry sorts a plain list into the instance's extensions and the device's. */
function byType(extensions: ProcessEntry['extensions']) {
  if (!Array.isArray(extensions)) return extensions ?? {};
  const ofType = (type: string) => extensions.filter((name) => extensionInfo(name)?.type === type);
  return { instance: ofType('instance'), device: ofType('device') };
}
