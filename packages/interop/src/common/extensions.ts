import { ALL_EXTENSIONS, dependsSatisfied, extensionInfo, parseVersion, Result } from '@vkfarm/vulkan';
import { enforce, finding } from './findings/finding.js';

/** A version, and the extensions on top of it. */
export interface Api {
  version: number;
  extensions: string[];
}

/** An extension that was promoted to another one lives on as its alias. */
const olderNames = (name: string) =>
  ALL_EXTENSIONS.filter(({ promotedTo }) => promotedTo === name).map((old) => old.name);

/** Whether the version or extension can be used: enabled, part of the core version, or enabled under its other name. */
export function provides(api: Api, name: string): boolean {
  const version = parseVersion(name);
  if (version !== undefined) return api.version >= version;
  const { promotedTo } = extensionInfo(name) ?? {};
  if (api.extensions.includes(name) || (promotedTo && provides(api, promotedTo))) return true;
  return olderNames(name).some((old) => api.extensions.includes(old));
}

const dependencyVuids = {
  instance: 'VUID-vkCreateInstance-ppEnabledExtensionNames-01388',
  device: 'VUID-vkCreateDevice-ppEnabledExtensionNames-01387',
};

interface Request {
  type: 'instance' | 'device';
  names: string[];
  offered(name: string): boolean;
  /** All that would be enabled, the instance's extensions too. */
  api: Api;
}

/** Refuses extensions that are of the other type, are not offered, or lack what they depend on. */
export function checkExtensions({ type, names, offered, api }: Request): void {
  enforce(
    names.filter((name) => !offered(name) || extensionInfo(name)?.type !== type).map((name) => absent(name, type, api)),
    Result.ERROR_EXTENSION_NOT_PRESENT,
  );
  enforce(
    names.map((name) => {
      const { depends = '' } = extensionInfo(name) ?? {};
      const needs = depends.replaceAll('+', ' and ').replaceAll(',', ' or ');
      return (
        !dependsSatisfied(depends, (other) => provides(api, other)) &&
        finding('extension-dependency', dependencyVuids[type], `${name} needs ${needs}.`)
      );
    }),
  );
}

function absent(name: string, type: Request['type'], api: Api) {
  const info = extensionInfo(name);
  if (info && info.type !== type) {
    return finding('extension-not-present', [], `${name} is enabled on the ${info.type}, not on the ${type}.`);
  }
  const inCore = info?.promotedTo && provides({ ...api, extensions: [] }, info.promotedTo);
  const hint = inCore ? `It is part of ${info.promotedTo}, so leave it out.` : '';
  return finding('extension-not-present', [], `The ${type} does not offer ${name}.`, { hint });
}
