import { compileDevice, deviceHas, keyedMembers, type Profile } from '@vkfarm/capabilities';
import type { DeviceIdentity } from '@vkfarm/protocol';
import { extensionInfo } from '@vkfarm/vulkan';
import {
  homeOf,
  isSection,
  type MemberInfo,
  type MemberValue,
  memberValue,
  type StructureInfo,
  valueStructures,
} from '@vkfarm/vulkan/structures';

type Home = ReturnType<typeof homeOf>;

/** `domain:bus:device.function`, in hex. */
function pciMembers(address: string | undefined): [string, number][] {
  const parts = /^(\w+):(\w+):(\w+)\.(\w+)$/.exec(address ?? '')?.slice(1) ?? [];
  return parts.map((part, i) => [`pci${['Domain', 'Bus', 'Device', 'Function'][i]}`, Number.parseInt(part, 16)]);
}

/** The features and properties of one GPU. It starts with those that are stated, and a value once set is kept. */
export class DeviceValues {
  /** Those that the device's version and extensions define, and any others that its profile states. */
  readonly structures: StructureInfo[];
  readonly #values = new Map<string, MemberValue>();
  readonly #byName = new Map<string, MemberValue>();

  constructor(
    identity: DeviceIdentity,
    readonly profile: Profile,
  ) {
    const stated = profile.structures ?? {};
    // The simulated instance has every extension that brings a structure.
    const provides = (name: string) => this.has(name) || extensionInfo(name)?.type === 'instance';
    this.structures = valueStructures().filter(({ name, providers }) => name in stated || providers.some(provides));
    const keyed = new Map([...keyedMembers(profile), ...pciMembers(identity.pciAddress)]);
    if (identity.deviceUuid) keyed.set('deviceUUID', identity.deviceUuid);
    if (identity.driverUuid) keyed.set('driverUUID', identity.driverUuid);
    if (identity.deviceLuid) keyed.set('deviceLUID', identity.deviceLuid).set('deviceLUIDValid', true);
    this.fill((structure, { name }) => {
      const value = keyed.get(name) ?? stated[structure.name]?.[name];
      // Some tools never fetch the layouts of host copies, and list none.
      const isUnfetched = /^pCopy/.test(name) && profile.features.hostImageCopy && String(value) === '';
      return isUnfetched ? undefined : value;
    });
  }

  has(versionOrExtension: string): boolean {
    return deviceHas(compileDevice(this.profile), versionOrExtension);
  }

  get(home: Home): MemberValue | undefined {
    return this.#values.get(home.join('::'));
  }

  /** The value of a member with this name, in whichever structure. */
  named(member: string): MemberValue | undefined {
    return this.#byName.get(member);
  }

  /** Does nothing if the member has a value, or `given` is none for it. Says whether it did anything. */
  add(structure: StructureInfo, member: MemberInfo, given: unknown): boolean {
    const home = homeOf(structure, member);
    const value = given === undefined || this.get(home) !== undefined ? undefined : memberValue(member, given);
    if (value === undefined) return false;
    this.#values.set(home.join('::'), value);
    if (!this.#byName.get(member.name)) this.#byName.set(member.name, value);
    return true;
  }

  /** Offers a value to each member of each structure. */
  fill(valueFor: (structure: StructureInfo, member: MemberInfo) => unknown): void {
    for (const structure of this.structures) {
      for (const member of structure.members) {
        if (!isSection(member)) this.add(structure, member, valueFor(structure, member));
      }
    }
  }
}
