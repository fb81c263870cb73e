// The GPUs of the model's host: those that are simulated, or those that real programs turn out to use.
import { isAbsolute, resolve } from 'node:path';
import type { Profile } from '@vkfarm/capabilities';
import { CATALOG_NAMES, knownQuirks, type LabelledProfile } from '@vkfarm/profiles';
import type { Gpu } from '@vkfarm/scenario';
import { names, parseUuid, SemaphoreHandleType } from '@vkfarm/vulkan';
import type { DeviceDescription, SyncSupport } from './generated/messages.js';
import type { Model } from './model/model.js';
import { plainName } from './model/names.js';

/** The driver, and not the model, runs out of memory: the model keeps what a program may still import. */
const roomy = (heaps: Profile['memoryHeaps'] | { flags: string[] }[]) =>
  heaps.map((heap) => ({ ...heap, size: 2 ** 50 }));

/** The layer sees which exports give -1. */
const QUIRKS = { exportsSignaledSyncFiles: true };

const uuidOf = (bytes: Uint8Array | undefined) => (bytes?.some(Boolean) && parseUuid([...bytes])) || undefined;

function simulatedEntry({ label, profile }: LabelledProfile) {
  const isPath = !CATALOG_NAMES.some((name) => name === label.toLowerCase()) && !isAbsolute(label);
  return {
    // The GPUs of one report are those of a real machine, so their UUIDs stay as they are.
    deviceUUID: /#\d+$/.test(label) ? (profile.deviceUUID ?? undefined) : undefined,
    profile: {
      extends: isPath ? resolve(label) : label,
      provenance: profile.provenance,
      memoryHeaps: roomy(profile.memoryHeaps),
      quirks: QUIRKS,
      // The model follows each queue by a timeline of its own.
      ...(!profile.features.timelineSemaphore && {
        features: { timelineSemaphore: true },
        extensions: { VK_KHR_timeline_semaphore: 2 },
        limits: { maxTimelineSemaphoreValueDifference: 2 ** 31 - 1 },
      }),
    },
  };
}

function syncSections(supports: SyncSupport[]) {
  const section = (caseOf: (support: SyncSupport) => unknown) =>
    Object.fromEntries(supports.map((each) => [names.semaphoreHandleType.short(each.handleType), caseOf(each)]));
  const caseOf = (
    kind: 'semaphore' | 'fence',
    features = 0,
    types?: { compatibleHandleTypes: number; exportFromImportedHandleTypes: number },
  ) => ({
    features: names.externalSemaphoreFeature.shortList(features),
    compatibleHandleTypes: names[`${kind}HandleType`].shortList(types?.compatibleHandleTypes ?? 0),
    exportFromImportedHandleTypes: names[`${kind}HandleType`].shortList(types?.exportFromImportedHandleTypes ?? 0),
  });
  // What the layer could not ask stays as `reference` has it.
  return {
    externalSemaphores: section(({ binary, timeline, handleType }) => ({
      ...(binary && { binary: caseOf('semaphore', binary.externalSemaphoreFeatures, binary) }),
      ...(timeline &&
        handleType !== SemaphoreHandleType.SYNC_FD && {
          timeline: caseOf('semaphore', timeline.externalSemaphoreFeatures, timeline),
        }),
    })),
    externalFences: section(({ fence }) => (fence ? caseOf('fence', fence.externalFenceFeatures, fence) : undefined)),
  };
}

const MEASURED = ['identity', 'memory', 'queueFamilies', 'externalSemaphores', 'externalFences'];

/** A real driver answers for each image and buffer by itself. So all that the layer does not tell allows the most. */
function watchedEntry({ properties: all, memory, queueFamilies, sync }: DeviceDescription) {
  const { physicalDeviceIDProperties: id, physicalDeviceDriverProperties: driver } = all;
  const driverID = driver && names.driverId.has(driver.driverID) ? names.driverId.short(driver.driverID) : null;
  const [deviceUUID, driverUUID] = [uuidOf(id?.deviceUUID), uuidOf(id?.driverUUID)];
  const known = (table: typeof names.queue, mask: number) => table.shortList(mask & table.all);
  return {
    deviceUUID,
    profile: {
      extends: 'reference',
      provenance: Object.fromEntries(MEASURED.map((section) => [section, 'measured'])),
      deviceName: all.properties.deviceName.replaceAll('$', '') || 'GPU',
      ...{ deviceUUID: deviceUUID ?? null, driverUUID: driverUUID ?? null, driverID },
      memoryHeaps: roomy(memory.memoryHeaps.map(({ flags }) => ({ flags: known(names.memoryHeap, flags) }))),
      memoryTypes: memory.memoryTypes.map(({ heapIndex, propertyFlags }) => ({
        heapIndex,
        propertyFlags: known(names.memoryProperty, propertyFlags),
      })),
      queueFamilies: queueFamilies.map(({ queueFlags, queueCount, timestampValidBits }) => ({
        queueFlags: known(names.queue, queueFlags),
        queueCount,
        timestampValidBits,
      })),
      limits: {
        minImportedHostPointerAlignment:
          all.physicalDeviceExternalMemoryHostPropertiesEXT?.minImportedHostPointerAlignment || undefined,
        ...{ maxFramebufferWidth: 2 ** 16, maxFramebufferHeight: 2 ** 16, maxMemoryAllocationCount: 2 ** 32 - 1 },
      },
      ...syncSections(sync),
      quirks: { ...knownQuirks(driverID), ...QUIRKS },
    },
  };
}

export class Gpus {
  /** By their entry's text. */
  readonly #watched = new Map<string, string>();
  #simulated: Gpu[] = [];
  readonly #names = new Set<string>();

  constructor(private readonly model: Model) {}

  /** Gives them with the profiles that the driver is to present. */
  async simulate(devices: LabelledProfile[]): Promise<Gpu[]> {
    const nameOf = ({ label, profile }: LabelledProfile) => (/^[\w-]+$/.test(label) ? label : profile.deviceName);
    this.#simulated = await this.#add(devices.map((each) => [nameOf(each), simulatedEntry(each)]));
    return this.#simulated.map((gpu, index) => ({ ...gpu, profile: devices[index]?.profile ?? gpu.profile }));
  }

  /** The keys of a process's entry that give it this device. */
  async find(description: DeviceDescription): Promise<{ gpu: string; driverUUID?: string }> {
    const { properties, physicalDeviceIDProperties: id } = description.properties;
    const [deviceUuid, driverUUID] = [uuidOf(id?.deviceUUID), uuidOf(id?.driverUUID)];
    const alike = this.#simulated.filter(({ profile }) => profile.deviceName.startsWith(properties.deviceName));
    const sameUuid = alike.filter(({ identity }) => identity.deviceUuid === deviceUuid);
    const { identity } =
      sameUuid.find((each) => each.identity.driverUuid === driverUUID) ?? sameUuid[0] ?? alike[0] ?? {};
    if (identity)
      return {
        gpu: identity.gpu,
        ...(driverUUID && identity.driverUuid && driverUUID !== identity.driverUuid && { driverUUID }),
      };

    const entry = watchedEntry(description);
    const key = JSON.stringify([deviceUuid, driverUUID, properties.deviceName, entry.profile.memoryTypes]);
    const gpu = this.#watched.get(key) ?? ((await this.#add([[properties.deviceName, entry]]))[0] as Gpu).identity.gpu;
    this.#watched.set(key, gpu);
    return { gpu };
  }

  #add(entries: [name: string, entry: object][]): Promise<Gpu[]> {
    const named = Object.fromEntries(
      entries.map(([name, entry]) => [
        uniqueName(name.replace(/\s*\(.*/, ''), this.#names),
        JSON.parse(JSON.stringify(entry)),
      ]),
    );
    Object.assign(this.model.recording?.gpus ?? {}, named);
    return this.model.player.addGpus(named);
  }
}

/** `name`, or else `name#2` and so on. */
export function uniqueName(text: string, taken: Set<string>): string {
  // A map would put a number first.
  const plain = plainName(text).replace(/^\d*$/, 'unnamed$&');
  let name = plain;
  for (let count = 2; taken.has(name); count++) name = `${plain}#${count}`;
  taken.add(name);
  return name;
}
