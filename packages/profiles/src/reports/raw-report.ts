import type { FormatProperties, OperatingSystem, Profile, Section } from '@vkfarm/capabilities';
import { isMap } from '@vkfarm/input';

/** Members as a report gives them, under the name of their structure or extension. Any other name stands for neither. */
export type StatedMembers = readonly [scope: string, members: (readonly [name: string, value: unknown])[]];

/**
 * What a report says of one GPU, and nothing more: a reader leaves out what its format lacks, and
 * `completeProfile` fills it in.
 */
export interface RawReport {
  os?: OperatingSystem | undefined;
  /**
   * The members of all property structures by their Vulkan names, the limits too: `deviceName`, `apiVersion`,
   * `deviceUUID`, `maxImageDimension2D`. A value may have any form that the profile's schema takes.
   */
  properties: Map<string, unknown>;
  /** The members of all feature structures. */
  features?: Map<string, boolean> | undefined;
  /** Every feature and property. A sweep never calls this. */
  stated(): StatedMembers[];
  /** The same for each queue family. */
  statedOfQueues(): StatedMembers[][];
  extensions?: Map<string, number> | undefined;
  instanceExtensions?: Map<string, number> | undefined;
  formats?: Map<number, FormatProperties> | undefined;
  modifiers?: Profile['modifiers'] | undefined;
  optimalResolveFormats?: number[] | undefined;
  memoryHeaps?: Profile['memoryHeaps'] | undefined;
  memoryTypes?: Profile['memoryTypes'] | undefined;
  queueFamilies?: Profile['queueFamilies'] | undefined;
  deviceGroup?: Profile['deviceGroup'];
  /** Sections of which the report holds only a part, as a cut paste does. They become `assumed`. */
  incomplete?: Section[] | undefined;
}

export interface ReportSource {
  file: string;
  text: string;
  /** The parsed text, if it is JSON. */
  json: unknown;
}

/** Gives the GPUs of a report, or undefined for another format. Throws an InputError for a broken one of its own. */
export type ReportReader = (source: ReportSource) => RawReport[] | undefined;

export const asMap = (value: unknown): Record<string, unknown> => (isMap(value) ? value : {});
export const asList = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
