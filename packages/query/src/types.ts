/** A Vulkan name, full or short and in any letter case, or its number. */
export type Name = string | number;
/** A list of names, one name, `A|B`, or a mask. */
export type Flags = Name | bigint | readonly Name[];

/** A rule of the specification that a query breaks. */
export interface Violation {
  /** `invalid-usage`, or `missing-extension` for a call or structure that the device lacks. */
  code: string;
  vuids: string[];
  message: string;
}

export interface Answer {
  /** Whether the answer was asked of a driver, read from a report, or rests on an assumption. */
  provenance: 'measured' | 'reported' | 'assumed';
  /** The catalog's capture that an assumed answer about a report comes from. */
  borrowedFrom?: string;
  /** Why the answer is no. */
  reason?: string;
  /** Empty for a valid query. */
  violations: Violation[];
}

export interface VideoProfile {
  videoCodecOperation: Name;
  /** Default: `420`. */
  chromaSubsampling?: Flags | undefined;
  /** Default: 8. */
  lumaBitDepth?: Flags | undefined;
  /** Default: that of luma. */
  chromaBitDepth?: Flags | undefined;
  /** Default: the codec's main profile for the bit depth. `none` leaves the codec's structure out. */
  stdProfile?: Name | undefined;
  pictureLayout?: Name | undefined;
  filmGrainSupport?: boolean | undefined;
}

export interface ImageQuery {
  format: Name;
  usage: Flags;
  /** Default: `2D`. */
  type?: Name | undefined;
  /** Default: `OPTIMAL`, or `DRM_FORMAT_MODIFIER` when a modifier is given. */
  tiling?: Name | undefined;
  flags?: Flags | undefined;
  /** One external memory handle type. Default: `none`. */
  handleType?: Name | undefined;
  /** Default: 1 if that call can ask the query, and otherwise 2. */
  call?: 1 | 2 | '1' | '2' | 'NV' | undefined;
  /** A DRM format modifier: a name, or a 64-bit number. */
  modifier?: Name | bigint | undefined;
  /** These three go with a modifier. */
  sharingMode?: Name | undefined;
  queueFamilyIndices?: readonly number[] | undefined;
  queueFamilyIndexCount?: number | undefined;
  viewFormats?: readonly Name[] | undefined;
  stencilUsage?: Flags | undefined;
  imageViewType?: Name | undefined;
  videoProfiles?: readonly (VideoProfile | string)[] | undefined;
  /** The structures to chain to the output. Default: `cubic` with an `imageViewType`. */
  outputs?: readonly ('ycbcr' | 'android-usage' | 'host-copy' | 'cubic' | 'lod-gather')[] | undefined;
}

export interface RelatedHandleTypes {
  exportFromImportedHandleTypes: string[];
  compatibleHandleTypes: string[];
}

export interface BufferAnswer extends Answer {
  externalMemoryProperties: RelatedHandleTypes & { externalMemoryFeatures: string[] };
}

export interface ImageAnswer extends BufferAnswer {
  /** `VK_SUCCESS`, or the name of the error. */
  result: string;
  imageFormatProperties: {
    maxExtent: { width: number; height: number; depth: number };
    maxMipLevels: number;
    maxArrayLayers: number;
    sampleCounts: string[];
    /** In decimal. */
    maxResourceSize: string;
  };
  /** The rest are there when `outputs` asks for them and the image is supported. */
  combinedImageSamplerDescriptorCount?: number;
  androidHardwareBufferUsage?: string;
  optimalDeviceAccess?: boolean;
  identicalMemoryLayout?: boolean;
  filterCubic?: boolean;
  filterCubicMinmax?: boolean;
  supportsTextureGatherLODBiasAMD?: boolean;
}

export interface FormatFeatures {
  linearTilingFeatures: string[];
  optimalTilingFeatures: string[];
  bufferFeatures: string[];
}

export interface FormatAnswer extends Answer, FormatFeatures {
  /** The 64-bit features, on a device that has them. */
  formatProperties3?: FormatFeatures;
  drmFormatModifierProperties: {
    drmFormatModifier: string;
    name: string;
    drmFormatModifierPlaneCount: number;
    drmFormatModifierTilingFeatures: string[];
  }[];
}

/** Null is unknown. */
export interface IdAnswer extends Answer {
  deviceUUID: string | null;
  driverUUID: string | null;
  deviceLUID: string | null;
  deviceNodeMask: number;
  deviceLUIDValid: boolean;
}

export interface DriverAnswer extends Answer {
  driverID: string | null;
  driverName: string | null;
  driverInfo: string | null;
  conformanceVersion: string | null;
}

export interface GroupAnswer extends Answer {
  result: string;
  physicalDeviceCount: number;
  physicalDevices: { deviceName: string; deviceUUID: string | null }[];
  subsetAllocation: boolean;
}

/** The kinds of query, each with what it takes and gives. */
export interface Queries {
  image: { params: ImageQuery; answer: ImageAnswer };
  buffer: { params: { usage: Flags; handleType: Name; flags?: Flags; usage2?: boolean }; answer: BufferAnswer };
  semaphore: {
    params: { handleType: Name; type?: Name; initialValue?: Name | bigint };
    answer: Answer & RelatedHandleTypes & { externalSemaphoreFeatures: string[] };
  };
  fence: { params: { handleType: Name }; answer: Answer & RelatedHandleTypes & { externalFenceFeatures: string[] } };
  'time-domains': {
    params: { count?: number };
    answer: Answer & { result: string; timeDomainCount: number; timeDomains: string[] };
  };
  format: { params: { format: Name }; answer: FormatAnswer };
  id: { params: Record<string, never>; answer: IdAnswer };
  driver: { params: Record<string, never>; answer: DriverAnswer };
  group: { params: Record<string, never>; answer: GroupAnswer };
}

export interface QueryOptions {
  /** The host's operating system, which decides the handle types of the device `reference`. Default: `linux`. */
  os?: 'linux' | 'windows' | 'android' | 'fuchsia' | 'qnx' | 'macos' | undefined;
  /** The URL of a farm's Redis. Without it, all runs in this process. */
  redis?: string | undefined;
  /** Starts the farm's Redis keys. The default is `vkfarm`. */
  prefix?: string | undefined;
}
