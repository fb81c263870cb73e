// Generated from proto/ by `npm run generate:protocol`. Do not edit.
export interface BootHost {
  host: string;
  os: string;
  /** Keeps events for TakeTrace. */
  trace?: boolean | undefined;
  /** The calls are those of real programs, in the order that they were seen to happen. So each call follows all that the earlier ones have waited for. A finding on some bytes then comes each time, and not only the first. */
  live?: boolean | undefined;
}

/** A GPU as one process's driver presents it. An absent UUID is unknown. */
export interface DeviceIdentity {
  gpu: string;
  deviceUuid?: string | undefined;
  driverUuid?: string | undefined;
  /** Tells whether two GPUs of a host are one physical device. */
  pciAddress?: string | undefined;
  deviceLuid?: string | undefined;
  /** Of a GPU: its device group, where it has peers. */
  group?: DeviceGroup | undefined;
  /** Of a logical device: its GPUs, where it has several. */
  span?: GpuList | undefined;
  /** Of such a device as the maker of a memory payload. */
  instances?: MemoryInstances | undefined;
  /** Of a logical device that stands for another API: cuda, opengl or vaapi. */
  api?: string | undefined;
}

export interface CreateMemoryPayload {
  origin: Origin;
  payload: string;
  identity: DeviceIdentity;
  size: number;
  memoryTypeIndex: number;
  heap: number;
  dedicatedTo?: ResourceDescription | undefined;
  /** The caller's name for the memory object. */
  id: string;
  name?: string | undefined;
  /** Its type is HOST_VISIBLE. */
  mappable: boolean;
}

export interface ExportMemoryPayload {
  origin: Origin;
  id: string;
  payload: string;
  handleType: number;
  /** Set for memory that was itself imported: the next importer must match this device, not the first. */
  reexported?: Allocation | undefined;
}

/** A memory object, as those who import from it must repeat it. */
export interface Allocation {
  identity: DeviceIdentity;
  size: number;
  memoryTypeIndex: number;
  dedicatedTo?: ResourceDescription | undefined;
}

/** The bytes of a resource that a sparse bind concerns. */
export interface SparseRange {
  start: number;
  end: number;
}

/** A resource, or one plane or range of it, is bound to memory. */
export interface BindPayload {
  origin: Origin;
  /** The resource's id on the host, and the caller's name for the memory. */
  id: string;
  memory: string;
  payload: string;
  /** Where the resource starts in the memory. A sparse range can put that before the memory's own start. */
  offset: number;
  plane?: number | undefined;
  sparse?: SparseRange | undefined;
  identity: DeviceIdentity;
  resource: ResourceDescription;
  /** The handle type, or 0 for the memory's own allocator. */
  importedAs: number;
  /** The memory is imported, or can be exported. */
  external: boolean;
  dedicated: boolean;
}

/** Asks for the layout that came with `call.layout_of`. The call then goes back to its GPU. */
export interface FindHandleLayout {
  call: CreateImage;
  gpu: string;
}

/** The device's side of a GetMemoryProperties. */
export interface DescribeMemoryHandle {
  call: GetMemoryProperties;
  gpu: string;
  memoryTypeBits: number;
  hostPointerAlignment: number;
}

/** The importing device's side of an import. The broker adds what only it knows: the handle and its payload. */
export interface ImportMemoryPayload {
  call: ImportMemory;
  identity: DeviceIdentity;
  resource?: ResourceDescription | undefined;
  /** The device's memory types that can hold this handle type, as a mask, and the one to use when none is named. */
  memoryTypeBits: number;
  defaultMemoryType: number;
  hostPointerAlignment: number;
  /** What the device itself found wrong. */
  findings: Finding[];
  /** The driver takes this handle type from any device or driver, and reads garbage. */
  acceptsMismatch: boolean;
  /** No driver stated `memory_type_bits`. */
  memoryTypesAssumed: boolean;
  /** The driver's quirks. */
  importPadding: number;
  refusesSharedMappings: boolean;
}

/** Where an RDMA address leads. */
export interface RemoteAddress {
  host: string;
  payload: string;
  size: number;
}

/** A message between processes on two hosts. */
export interface RelayMessage {
  origin: Origin;
  to: string;
  /** The only handles that can travel. */
  remoteAddresses: RemoteAddress[];
  clock: KnownEvent[];
}

/** Asks a live host for its state, with all that merely counts up taken out. */
export interface SummariseHost {
}

export interface HostSummary {
  /** Two states with one text answer all later calls alike, given timeline values as far from their own. Absent while anything waits. */
  text?: string | undefined;
  timelines: TimelineValue[];
}

export interface TimelineValue {
  payload: string;
  value: string;
  /** Each as its process and its name, with a space between. */
  semaphores: string[];
}

/** Stands for turns of a loop that were left out: each timeline takes this value, and its history moves up with it. */
export interface ShiftTimelines {
  timelines: TimelineValue[];
}

export interface GroupMember {
  gpu: string;
  deviceName: string;
  deviceUuid?: string | undefined;
}

export interface DeviceGroup {
  members: GroupMember[];
  subsetAllocation: boolean;
  /** VkPeerMemoryFeatureFlags for every heap, in place of the profile's. */
  peerMemoryFeatures?: number | undefined;
}

/** GPUs by name. In a logical device, a GPU's place in the list is its device index. */
export interface GpuList {
  gpus: string[];
}

/** The instances of one allocation. */
export interface MemoryInstances {
  deviceMask: number;
  /** The mask that it would have if it named none. */
  defaultMask: number;
}

/** VkBindImageMemoryDeviceGroupInfo, or its like for a buffer. */
export interface GroupBinding {
  deviceIndices: number[];
  splitRegions: Rectangle[];
}

/** VkDeviceGroupSubmitInfo. */
export interface GroupSubmit {
  deviceMask?: number | undefined;
  /** The GPU that waits for and signals the semaphores. */
  semaphoreDeviceIndex?: number | undefined;
  /** copy or generic. Absent where it may be either. */
  access?: string | undefined;
}

/** vkEnumeratePhysicalDeviceGroups, and the groups that the caller counts on. */
export interface EnumerateGroups {
  origin: Origin;
  expected: GpuList[];
  /** As in CreateDevice. */
  instance?: string | undefined;
}

/** vkGetDeviceGroupPeerMemoryFeatures, and the features that the caller counts on. */
export interface GetPeerMemoryFeatures {
  origin: Origin;
  heapIndex: number;
  localDeviceIndex: number;
  remoteDeviceIndex: number;
  expected?: number | undefined;
}

/** Who makes a call. */
export interface Origin {
  process: string;
  /** The client's own number for the call. Findings quote it back. */
  call: number;
  /** The logical device, where a process has several. Empty for its first. */
  device: string;
  /** The call is repeated because its time-out has passed. */
  expired?: boolean | undefined;
  /** Absent for the main thread. */
  thread?: string | undefined;
  /** The call only looks, and its caller goes on alike whatever it sees. So it orders nothing. */
  resultIgnored?: boolean | undefined;
}

/** A value that a finding rests on. */
export interface Fact {
  label: string;
  value: string;
  /** An earlier call that the fact is about. */
  at?: Origin | undefined;
}

/** A resource that did not get from one GPU to another, for a client that wants to suggest another way. */
export interface FailedShare {
  host: string;
  /** Absent for a maker outside Vulkan. */
  fromGpu?: string | undefined;
  toGpu: string;
  resource: ResourceDescription;
  /** Set where the handle can pass, and `resource` does not have this layout, which is its maker's. */
  made?: ResourceDescription | undefined;
}

/** What the specification says of a call, whatever the driver does with it. */
export interface Finding {
  code: string;
  /** error, warning or note. */
  severity: string;
  vuids: string[];
  message: string;
  facts: Fact[];
  hint: string;
  /** It rests on a capability that no driver or report stated. */
  assumed: boolean;
  /** The call at fault, where that is not the one being answered. */
  at?: Origin | undefined;
  share?: FailedShare | undefined;
  /** Its like has been found on the same memory before, so it only counts. */
  repeat?: boolean | undefined;
}

/** Something that can wait: a thread of a process, or a queue of one of its logical devices. */
export interface Agent {
  process: string;
  /** Absent for the main thread, and for a queue. */
  thread?: string | undefined;
  /** Set for a queue, as in Origin. */
  device?: string | undefined;
  /** FAMILY.INDEX. Absent for the first queue of the first family. */
  queue?: string | undefined;
}

/** The latest event of an agent that a message's sender knows of. */
export interface KnownEvent {
  agent: Agent;
  time: number;
}

/** A call cannot finish yet. */
export interface Wait {
  /** In milliseconds. */
  timeout?: number | undefined;
}

/** The reply to every call on an instance. */
export interface Outcome {
  /** A VkResult: what the driver does. */
  result: number;
  findings: Finding[];
  /** Why a valid call failed. */
  reason?: string | undefined;
  /** The call had no effect. Repeat it once a later outcome names the caller in `woken`. */
  wait?: Wait | undefined;
  /** Threads that may go on, and queues that have work to do. */
  woken: Agent[];
  /** The call failed because of a fault or of another process's failure, not because of its caller. */
  fault?: boolean | undefined;
  /** Findings about earlier calls, which this one has made certain. */
  confirmed: Finding[];
  /** The queue is far behind. A client that chooses the schedule lets it catch up. */
  backlog?: boolean | undefined;
}

/** VkSubresourceLayout, of one memory plane. */
export interface PlaneLayout {
  offset: number;
  size: number;
  rowPitch: number;
  arrayPitch: number;
  depthPitch: number;
}

export interface ExplicitLayout {
  /** A DRM format modifier, in decimal. */
  modifier: string;
  planes: PlaneLayout[];
}

export interface ImageCreateInfo {
  format: number;
  type: number;
  width: number;
  height: number;
  depth: number;
  mipLevels: number;
  arrayLayers: number;
  samples: number;
  tiling: number;
  usage: number;
  flags: number;
  handleTypes: number;
  /** DRM format modifiers, in decimal. */
  modifiers: string[];
  viewFormats: number[];
  explicit?: ExplicitLayout | undefined;
  /** Android's or QNX's. The simulated drivers number it as the Vulkan format that it stands for. */
  externalFormat?: number | undefined;
  /** VkDedicatedAllocationImageCreateInfoNV. */
  dedicatedNv?: boolean | undefined;
  /** VkImageAlignmentControlCreateInfoMESA. */
  maximumRequestedAlignment?: number | undefined;
  /** VK_SHARING_MODE_CONCURRENT. */
  concurrent?: boolean | undefined;
  /** Of a concurrent image. */
  queueFamilies: number[];
  /** Absent for UNDEFINED. */
  initialLayout?: number | undefined;
  /** The format was given by a DRM name that has padding in place of alpha. */
  paddedAlpha?: boolean | undefined;
}

export interface BufferCreateInfo {
  size: number;
  /** VkBufferUsageFlags2, in decimal. */
  usage: string;
  flags: number;
  handleTypes: number;
  dedicatedNv?: boolean | undefined;
  /** VK_SHARING_MODE_CONCURRENT. */
  concurrent?: boolean | undefined;
  /** Of a concurrent buffer. */
  queueFamilies: number[];
}

export interface HandleTypeSupport {
  handleType: number;
  /** VkExternalMemoryProperties. */
  features: number;
  compatibleHandleTypes: number;
  exportFromImportedHandleTypes: number;
}

/** What a real driver has made of an image or a buffer. It takes the place of the profile's answers. */
export interface DriverAnswer {
  size: number;
  alignment: number;
  memoryTypeBits: number;
  requiresDedicated: boolean;
  modifier?: string | undefined;
  /** Empty where the driver does not tell. */
  planes: PlaneLayout[];
  handleTypes: HandleTypeSupport[];
}

/** An image or a buffer, with what its driver made of it. */
export interface ResourceDescription {
  image?: ImageCreateInfo | undefined;
  buffer?: BufferCreateInfo | undefined;
  size: number;
  alignment: number;
  memoryTypeBits: number;
  requiresDedicated: boolean;
  /** The modifier that the driver chose. */
  modifier?: string | undefined;
  /** An image's memory planes: those of its format, then its modifier's metadata. */
  planes: PlaneLayout[];
  /** Names the driver build's layout of optimal images. */
  layoutId?: string | undefined;
  /** From a DriverAnswer. */
  handleTypes: HandleTypeSupport[];
  /** No driver has borne out its size and planes. */
  assumed?: boolean | undefined;
}

/** A rectangle of texels. */
export interface Rectangle {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** A range of a buffer, or sub-resources of an image. What is absent is not narrowed. */
export interface ResourcePart {
  offset?: number | undefined;
  size?: number | undefined;
  /** VkImageAspectFlags. */
  aspects?: number | undefined;
  baseMipLevel?: number | undefined;
  levelCount?: number | undefined;
  baseArrayLayer?: number | undefined;
  layerCount?: number | undefined;
  /** In the texels of the first plane, on one level and layer. */
  region?: Rectangle | undefined;
}

export interface CreateImage {
  origin: Origin;
  id: string;
  info: ImageCreateInfo;
  /** A handle whose sender's layout is taken as the explicit one. It also fills in a format or extent of 0. */
  layoutOf?: string | undefined;
  /** The result of a GetMemoryProperties, whose external format is used. */
  externalFormatOf?: string | undefined;
  driver?: DriverAnswer | undefined;
}

export interface CreateBuffer {
  origin: Origin;
  id: string;
  info: BufferCreateInfo;
  driver?: DriverAnswer | undefined;
}

export interface MemoryAllocateInfo {
  /** The image or buffer whose requirements fill in the size and type. */
  resource?: string | undefined;
  size?: number | undefined;
  memoryTypeIndex?: number | undefined;
  exportTypes: number;
  /** Dedicated to `resource`. */
  dedicated: boolean;
  /** The dedication is stated with VkDedicatedAllocationMemoryAllocateInfoNV. */
  dedicatedNv?: boolean | undefined;
  /** Another resource that the memory must suit. */
  secondResource?: string | undefined;
  /** The plane of a disjoint `resource`. */
  plane?: number | undefined;
  /** VkExportMemoryWin32HandleInfoKHR::name. */
  exportName?: string | undefined;
  zeroInitialize?: boolean | undefined;
  deviceMask?: number | undefined;
  /** VkExportMemoryWin32HandleInfoKHR::dwAccess. */
  exportAccess?: number | undefined;
}

export interface AllocateMemory {
  origin: Origin;
  id: string;
  info: MemoryAllocateInfo;
}

export interface ImportMemory {
  origin: Origin;
  id: string;
  info: MemoryAllocateInfo;
  /** Empty for an import by name alone. */
  handle: string;
  handleType: number;
  /** The family of commands. Absent for the handle type's own. */
  via?: string | undefined;
  name?: string | undefined;
  /** The result of a GetMemoryProperties, which fills in the size and type. */
  properties?: string | undefined;
  /** The memory types that a real driver has allowed for the handle. */
  allowedMemoryTypes?: number | undefined;
}

export interface BindMemory {
  origin: Origin;
  resource: string;
  memory: string;
  offset: number;
  plane?: number | undefined;
  group?: GroupBinding | undefined;
}

export interface ExportMemory {
  origin: Origin;
  id: string;
  memory: string;
  handleType: number;
  via?: string | undefined;
}

/** What a handle's property query gives. As an expectation, what is absent is not compared. */
export interface MemoryHandleProperties {
  memoryTypeBits?: number | undefined;
  allocationSize?: number | undefined;
  format?: number | undefined;
  externalFormat?: number | undefined;
}

/** vkGetMemoryFdPropertiesKHR and its like. */
export interface GetMemoryProperties {
  origin: Origin;
  /** The name under which later calls find the result. */
  id?: string | undefined;
  handle: string;
  handleType: number;
  via?: string | undefined;
  expected: MemoryHandleProperties;
}

/** vkGetImageDrmFormatModifierPropertiesEXT, and vkGetImageSubresourceLayout for each memory plane. */
export interface GetImageLayout {
  origin: Origin;
  image: string;
  expectedModifier?: string | undefined;
  expectedRowPitches: number[];
}

/** Destroys or frees any Vulkan object. */
export interface DestroyObject {
  origin: Origin;
  id: string;
}

export interface CreateImageView {
  origin: Origin;
  id: string;
  image: string;
  /** Four of R, G, B, A, 0 and 1. */
  swizzle: string;
  part?: ResourcePart | undefined;
}

/** A call on the host's mapping of a memory object. */
export interface UseMapping {
  origin: Origin;
  /** map, unmap, flush, invalidate, read or write. */
  kind: string;
  memory: string;
  /** From the start of the memory. Absent for that of the mapping. */
  offset?: number | undefined;
  /** Absent for all the rest. */
  size?: number | undefined;
  label?: string | undefined;
  rowPitch?: number | undefined;
}

/** The device's side of a flush, invalidate, read or write. */
export interface UseMappedPayload {
  call: UseMapping;
  payload: string;
  start: number;
  end: number;
  /** nonCoherentAtomSize. Absent for coherent memory. */
  atomSize?: number | undefined;
  /** The memory was imported from a handle that owns nothing. */
  borrowed: boolean;
}

/** An envelope on its way from one endpoint to another. An endpoint is a worker's id, `client` or `tasks`. */
export interface RoutedEnvelope {
  run: string;
  /** The endpoint that sent it. */
  source: string;
  /** Counts from 1, for each run and pair of endpoints. A task's result repeats the task's number. 0 marks a notice, which is outside any order. */
  sequence: number;
  /** An encoded Envelope. Empty in a ping, which only shows whether all before it has arrived. */
  envelope: Uint8Array;
  /** The workers that hold the run's instances, devices, brokers and schedulers. Empty for a service that it lacks. */
  placement: string[];
}

/** What travels together through Redis to one endpoint. */
export interface Bundle {
  version: number;
  envelopes: RoutedEnvelope[];
  /** Comes last, and is the CRC-32 of all bytes before its own four. */
  checksum: number;
}

export interface PlugGpu {
  host: string;
  os: string;
  identity: DeviceIdentity;
  /** The hash of the profile's blob. */
  profile: string;
  drivers: ProcessDriver[];
}

/** A process that drives the GPU with another profile than the GPU's own. */
export interface ProcessDriver {
  process: string;
  profile: string;
}

/** A CreateDevice, with what its instance has enabled. */
export interface OpenDevice {
  call: CreateDevice;
  apiVersion?: number | undefined;
  instanceExtensions?: NameList | undefined;
}

/** Tells an instance that its CreateDevice succeeded. */
export interface DeviceCreated {
  origin: Origin;
  gpu: string;
  outcome: Outcome;
}

export interface MemoryImported {
  call: ImportMemory;
  payload: string;
  size: number;
  memoryTypeIndex: number;
  outcome: Outcome;
}

export interface MemoryHandleDescribed {
  call: GetMemoryProperties;
  properties: MemoryHandleProperties;
  outcome: Outcome;
}

export interface FreedMemory {
  gpu: string;
  heap: number;
  size: number;
}

/** The broker has refused an object that the GPU has just made. The GPU takes it back, and answers the caller. */
export interface ObjectRefused {
  origin: Origin;
  id: string;
  outcome: Outcome;
}

/** Gives memory back to its heaps. It passes from GPU to GPU, and the last one answers the caller. */
export interface ReclaimMemory {
  freed: FreedMemory[];
  outcome: Outcome;
}

export interface StartProcess {
  origin: Origin;
  host: string;
}

export interface NameList {
  names: string[];
}

export interface CreateInstance {
  origin: Origin;
  /** The GPUs that the process can see, in enumeration order. */
  gpus: DeviceIdentity[];
  /** Absent for the highest that each device has. */
  apiVersion?: number | undefined;
  /** The instance extensions to enable. Absent for all. */
  extensions?: NameList | undefined;
  /** Those of them that the host's loader and drivers offer. */
  offered: string[];
  /** Empty for the process's first instance. */
  id: string;
}

/** The GPU at this index, among those that the process enumerates and that have these values. */
export interface GpuChoice {
  index: number;
  deviceUuid?: string | undefined;
  driverUuid?: string | undefined;
  pciAddress?: string | undefined;
}

/** Creates the logical device that `origin.device` names. */
export interface CreateDevice {
  origin: Origin;
  gpu: string;
  /** Set when the process loads another driver build than the GPU's own. */
  driverUuid?: string | undefined;
  /** The device extensions to enable. Absent for all. */
  extensions?: NameList | undefined;
  /** In place of `gpu`, which the instance then fills in. */
  choice?: GpuChoice | undefined;
  /** The features to enable. Absent for all. */
  features?: NameList | undefined;
  /** Set when the process's driver build has its own layout of optimal images. */
  imageLayoutId?: string | undefined;
  /** VkDeviceGroupDeviceCreateInfo. */
  span?: GpuList | undefined;
  /** Absent for the process's first instance. */
  instance?: string | undefined;
  /** cuda, opengl or vaapi, for a context of that API in place of a Vulkan device. */
  api?: string | undefined;
}

/** The process has made its last call. */
export interface EndProcess {
  origin: Origin;
  /** It stops early, because a call failed. */
  failed: boolean;
  /** Absent where its Vulkan objects stay until the run ends. */
  teardown?: Teardown | undefined;
}

export interface AllocateHost {
  origin: Origin;
  id: string;
  size: number;
  /** Bytes past a page boundary. */
  offset: number;
  /** A mapping that other processes can make too. */
  shared?: boolean | undefined;
  /** It maps another device's memory. Absent where it may be either. */
  foreign?: boolean | undefined;
}

export interface DuplicateHandle {
  origin: Origin;
  id: string;
  handle: string;
  /** The Zircon rights to keep. Empty for the same rights. */
  rights: string[];
}

/** RLIMIT_NOFILE. */
export interface LimitDescriptors {
  origin: Origin;
  limit: number;
}

export interface SendHandles {
  origin: Origin;
  to: string;
  toHost: string;
  handles: string[];
  /** For a message to another thread of the same process. Empty for the main thread. */
  toThread?: string | undefined;
}

export interface ReceiveHandles {
  origin: Origin;
  from: string;
  handles: string[];
  /** As `to_thread`. */
  fromThread?: string | undefined;
}

export interface CloseHandle {
  origin: Origin;
  handle: string;
}

export interface StartThread {
  origin: Origin;
  thread: string;
}

/** The calling thread has made its last call. */
export interface EndThread {
  origin: Origin;
}

export interface JoinThread {
  origin: Origin;
  thread: string;
}

/** The process's next allocation, or its next import, fails. */
export interface FailNext {
  origin: Origin;
  import: boolean;
}

export interface UpgradeDriver {
  origin: Origin;
  /** Absent for the GPU of `origin`'s logical device. */
  gpu?: string | undefined;
  driverUuid?: string | undefined;
}

/** Passes through the GPUs of a group, which note their lost logical devices, and ends at the broker. */
export interface LoseDevice {
  origin: Origin;
  /** Absent for the GPU of `origin`'s logical device. */
  gpu?: string | undefined;
  visited: string[];
  lost: Origin[];
  /** The memory that they had. */
  payloads: string[];
}

export interface DevicePlace {
  device: string;
  gpu: string;
}

/** Takes a process's Vulkan objects away. It passes through the process's GPUs, and ends at the broker. */
export interface Teardown {
  crashed: boolean;
  devices: DevicePlace[];
  /** How many of the devices have been taken apart, and the payloads that their memory held. */
  done: number;
  payloads: string[];
}

/** Wraps every message that travels between actors. */
export interface Envelope {
  /** The protocol version. A receiver refuses one that it does not know. */
  version: number;
  /** The name of the message in `payload`, without the package. */
  type: string;
  payload: Uint8Array;
  /** Addresses are KIND/RUN/NAME. */
  to: string;
  from: string;
  /** Who waits for the outcome, and its number for the call. Both carry over to every message that this one causes. */
  replyTo: string;
  callId: number;
  /** Hashes of the blobs, such as device profiles, that the receiver needs at hand. */
  blobs: string[];
}

/** Says that a message could not be handled. Never a Vulkan result. */
export interface Fault {
  code: string;
  message: string;
}

export interface OutsideImage {
  format: number;
  width: number;
  height: number;
  layers: number;
  mipLevels: number;
  /** A dma-buf's. With no planes, they are packed one after another. */
  layout?: ExplicitLayout | undefined;
  /** As in ImageCreateInfo. */
  paddedAlpha?: boolean | undefined;
}

export interface CreateOutsideMemory {
  origin: Origin;
  /** The name of its handle. */
  id: string;
  handleType: number;
  /** By default, what the image needs. */
  size?: number | undefined;
  image?: OutsideImage | undefined;
  /** The GPU of a Direct3D object. */
  adapter?: DeviceIdentity | undefined;
  name?: string | undefined;
  keyedMutex: boolean;
  /** AHARDWAREBUFFER_USAGE_ names, without the prefix. */
  usage: string[];
  /** The importer's memory types that can hold it. Absent for all that the handle type allows. */
  memoryTypeBits?: number | undefined;
}

/** The calling thread writes or reads memory through a handle, without Vulkan. */
export interface AccessMemory {
  origin: Origin;
  handle: string;
  writes: boolean;
  label?: string | undefined;
  offset: number;
  /** Absent for all the rest. */
  size?: number | undefined;
  /** Set by a caller that takes the bytes for plain rows. */
  rowPitch?: number | undefined;
}

/** An AccessMemory through an RDMA address, on its way to the host that has the memory. */
export interface RemoteAccess {
  call: AccessMemory;
  payload: string;
  clock: KnownEvent[];
}

/** Makes a D3D12 fence or a sync file. */
export interface CreateOutsideSync {
  origin: Origin;
  /** The name of its handle. */
  id: string;
  /** A semaphore handle type. */
  handleType: number;
  initialValue: string;
  adapter?: DeviceIdentity | undefined;
  name?: string | undefined;
}

/** A timeline, D3D12 fence or DRM syncobj takes a value, and a sync file does not. */
export interface SignalHandle {
  origin: Origin;
  handle: string;
  value?: string | undefined;
}

export interface WaitForHandle {
  origin: Origin;
  handle: string;
  value?: string | undefined;
  /** In milliseconds. Absent for no limit. */
  timeout?: number | undefined;
  /** For a dma-buf: POLLOUT in place of POLLIN. */
  writes?: boolean | undefined;
  /** For a DRM syncobj: DRM_SYNCOBJ_WAIT_FLAGS_WAIT_AVAILABLE. */
  available?: boolean | undefined;
}

/** IDXGIKeyedMutex::AcquireSync. */
export interface AcquireKeyedMutex {
  origin: Origin;
  handle: string;
  key: string;
  timeout?: number | undefined;
}

/** IDXGIKeyedMutex::ReleaseSync. */
export interface ReleaseKeyedMutex {
  origin: Origin;
  handle: string;
  key: string;
}

export interface CreateSyncobj {
  origin: Origin;
  id: string;
}

/** Takes a sync file out of a dma-buf or a DRM syncobj, or puts one into it. */
export interface TransferSyncFile {
  origin: Origin;
  import: boolean;
  handle: string;
  syncFile: string;
  /** For a dma-buf: DMA_BUF_SYNC_WRITE, or else DMA_BUF_SYNC_READ. */
  writes?: boolean | undefined;
  /** For a DRM syncobj: the point. */
  value?: string | undefined;
}

/** The codec's own structure, such as VkVideoDecodeH264ProfileInfoKHR. */
export interface VideoCodecProfile {
  /** A short name, such as MAIN_10. */
  stdProfile: string;
  pictureLayout: number;
  filmGrainSupport: boolean;
}

export interface VideoProfileInfo {
  videoCodecOperation: number;
  chromaSubsampling: number;
  lumaBitDepth: number;
  chromaBitDepth: number;
  codec?: VideoCodecProfile | undefined;
}

export interface DrmFormatModifierInfo {
  modifier: string;
  sharingMode: number;
  queueFamilyIndexCount: number;
  /** Empty is a null pointer. */
  queueFamilyIndices: number[];
}

/** vkGetPhysicalDeviceImageFormatProperties, its `2` form, or vkGetPhysicalDeviceExternalImageFormatPropertiesNV. */
export interface GetImageFormatProperties {
  /** 1, 2 or NV. Only 2 has chained structures. */
  call: string;
  format: number;
  type: number;
  tiling: number;
  usage: number;
  flags: number;
  /** For the NV call, its own flag type. */
  handleType: number;
  modifierInfo?: DrmFormatModifierInfo | undefined;
  viewFormats: number[];
  imageViewType?: number | undefined;
  videoProfiles: VideoProfileInfo[];
  /** The structures chained to the output: ycbcr, android-usage, host-copy, cubic or lod-gather. */
  outputs: string[];
  stencilUsage?: number | undefined;
}

export interface GetExternalBufferProperties {
  flags: number;
  usage: number;
  /** VkBufferUsageFlags2CreateInfo, which replaces `usage`. */
  usage2?: string | undefined;
  handleType: number;
}

export interface GetExternalSemaphoreProperties {
  handleType: number;
  /** Present with VkSemaphoreTypeCreateInfo. */
  semaphoreType?: number | undefined;
  initialValue: string;
}

export interface GetExternalFenceProperties {
  handleType: number;
}

export interface GetTimeDomains {
  /** The room in the caller's array. Absent where there is room for all. */
  count?: number | undefined;
}

export interface GetFormatProperties {
  format: number;
}

export interface GetDeviceProperties {
  /** id, driver or group. */
  structure: string;
}

export interface CapabilityQuery {
  image?: GetImageFormatProperties | undefined;
  buffer?: GetExternalBufferProperties | undefined;
  semaphore?: GetExternalSemaphoreProperties | undefined;
  fence?: GetExternalFenceProperties | undefined;
  timeDomains?: GetTimeDomains | undefined;
  format?: GetFormatProperties | undefined;
  device?: GetDeviceProperties | undefined;
}

export interface QueryDevice {
  queries: CapabilityQuery[];
}

export interface Violation {
  /** invalid-usage or missing-extension. */
  code: string;
  vuids: string[];
  message: string;
}

export interface ImageProperties {
  width: number;
  height: number;
  depth: number;
  maxMipLevels: number;
  maxArrayLayers: number;
  sampleCounts: number;
  maxResourceSize: string;
}

/** The members of the structures chained to an image query's output. */
export interface ImageOutputs {
  combinedImageSamplerDescriptorCount?: number | undefined;
  androidHardwareBufferUsage?: string | undefined;
  optimalDeviceAccess?: boolean | undefined;
  identicalMemoryLayout?: boolean | undefined;
  filterCubic?: boolean | undefined;
  filterCubicMinmax?: boolean | undefined;
  supportsTextureGatherLodBias?: boolean | undefined;
}

/** Of memory, semaphores or fences. */
export interface ExternalProperties {
  features: number;
  exportFromImportedHandleTypes: number;
  compatibleHandleTypes: number;
}

export interface ModifierFeatures {
  modifier: string;
  planeCount: number;
  features: string;
}

/** Masks of VkFormatFeatureFlags2. */
export interface FormatFeatures {
  linear: string;
  optimal: string;
  buffer: string;
  modifiers: ModifierFeatures[];
  /** Whether the device has VkFormatProperties3. */
  hasFlags2: boolean;
}

/** What is absent is unknown, or for the LUID not valid. */
export interface IdProperties {
  deviceUuid?: string | undefined;
  driverUuid?: string | undefined;
  deviceLuid?: string | undefined;
  deviceNodeMask: number;
}

export interface DriverProperties {
  driverId?: number | undefined;
  driverName?: string | undefined;
  driverInfo?: string | undefined;
  conformanceVersion?: string | undefined;
}

export interface GroupedDevice {
  deviceName: string;
  deviceUuid?: string | undefined;
}

export interface GroupProperties {
  physicalDevices: GroupedDevice[];
  subsetAllocation: boolean;
}

/** Holds the parts that its query asks for. A call that the device lacks has none. */
export interface CapabilityAnswer {
  result: number;
  /** measured, reported or assumed. */
  provenance: string;
  /** Why the answer is no. */
  reason?: string | undefined;
  violations: Violation[];
  image?: ImageProperties | undefined;
  outputs?: ImageOutputs | undefined;
  external?: ExternalProperties | undefined;
  timeDomains: number[];
  format?: FormatFeatures | undefined;
  id?: IdProperties | undefined;
  driver?: DriverProperties | undefined;
  group?: GroupProperties | undefined;
  /** The capture that an assumed answer about a report comes from. */
  borrowedFrom?: string | undefined;
}

export interface DeviceAnswers {
  /** Each different answer, once. */
  answers: CapabilityAnswer[];
  /** For each query, the index of its answer. */
  order: number[];
}

export interface CreateSyncPayload {
  call: CreateSync;
  identity: DeviceIdentity;
}

export interface ExportSyncPayload {
  call: ExportSync;
  /** The device's exportFromImportedHandleTypes for this handle type. */
  exportFromImported: number;
  /** The driver may give -1 for a sync file that has signalled. */
  mayGiveMinusOne: boolean;
}

export interface ImportSyncPayload {
  call: ImportSync;
  /** What the device itself found wrong. */
  findings: Finding[];
}

export interface QueueSubmission {
  call: Submit;
  family: number;
  index: number;
  identity: DeviceIdentity;
  /** The ids of the resources, views and memory objects that it uses. */
  users: string[];
  /** What the device itself warns of. */
  findings: Finding[];
  sparseBind?: BindPayload | undefined;
  /** The driver waits for the fences of the dma-bufs that the batch uses, and adds its own. */
  implicitSync: boolean;
  /** With maintenance9, a buffer or linear image passes between the device's families without a transfer. */
  implicitTransfers: boolean;
  /** The payloads of the memory whose keyed mutexes it acquires, and then of those that it releases. */
  mutexPayloads: string[];
  /** The device's maxTimelineSemaphoreValueDifference. */
  maxDifference: string;
}

/** A Vulkan object is destroyed. */
export interface RetireObject {
  origin: Origin;
  name: string;
  /** image, buffer, view, memory or sync. */
  kind: string;
  id: string;
  /** The memory's payload. */
  payload?: string | undefined;
}

/** Lets a queue of `origin`'s logical device run its next submission. Whoever keeps the time sends it. */
export interface AdvanceQueue {
  origin: Origin;
  /** As in Agent. */
  queue?: string | undefined;
}

/** Nothing more can happen on the host. */
export interface ShutDownHost {
}

export interface Waiter {
  agent: Agent;
  at: Origin;
  what: string;
  /** Who could end the wait. */
  on: Agent[];
  /** The rules that the wait breaks if it never ends. */
  vuids: string[];
}

/** What only the end of a run can show. */
export interface HostReport {
  findings: Finding[];
  waiters: Waiter[];
}

export interface CreateSync {
  origin: Origin;
  id: string;
  /** binary, timeline or fence. */
  type: string;
  /** A mask of semaphore or of fence handle types. */
  exportTypes: number;
  /** A timeline's first value. A fence starts signalled with 1. */
  initialValue: string;
  /** The name of its NT handle. */
  name?: string | undefined;
}

export interface ExportSync {
  origin: Origin;
  id: string;
  object: string;
  fence: boolean;
  handleType: number;
  /** The family of commands, where it is not the handle type's own: fd, win32 or zircon. */
  via?: string | undefined;
}

export interface ImportSync {
  origin: Origin;
  object: string;
  fence: boolean;
  handleType: number;
  /** Absent for the descriptor -1, and for an import by name. */
  handle?: string | undefined;
  temporary: boolean;
  name?: string | undefined;
  via?: string | undefined;
}

/** A semaphore or fence, and for a timeline the value. */
export interface SyncPoint {
  object: string;
  value?: string | undefined;
  /** Of a submission's wait: VkPipelineStageFlags2, in decimal. Absent for ALL_COMMANDS. */
  stages?: string | undefined;
}

/** One barrier or access of a batch. */
export interface Command {
  /** acquire, transition, release, read or write; or barrier, which names no resource. */
  kind: string;
  /** An image, buffer or image view. */
  resource: string;
  part?: ResourcePart | undefined;
  /** VkPipelineStageFlags2, in decimal: those of an access, or the source stages of a barrier. */
  stages?: string | undefined;
  dstStages?: string | undefined;
  /** A layout that is absent is not checked, or not changed. */
  oldLayout?: number | undefined;
  newLayout?: number | undefined;
  /** The other side of a transfer. Absent for whichever is right. */
  queueFamily?: number | undefined;
  /** VkExternalMemoryAcquireUnmodifiedEXT. */
  unmodified?: boolean | undefined;
  /** Absent for a read that takes whatever is there. */
  label?: string | undefined;
  /** The pitch at which a buffer's user takes its bytes for rows. */
  rowPitch?: number | undefined;
  /** The access may not happen at all, as when a shader has the resource bound. */
  possible?: boolean | undefined;
  /** The device fills in the rest. `id` is that of BindPayload. */
  id?: string | undefined;
  swizzle?: string | undefined;
  /** The instances of its memory that the batch reaches, where there are several. */
  instances: number[];
  /** What is wrong if an absent `queue_family` turns out to be FOREIGN. */
  ifForeign?: Finding | undefined;
}

/** VkSparseMemoryBind, or with a sub-resource VkSparseImageMemoryBind. */
export interface SparseBind {
  resource: string;
  memory: string;
  memoryOffset: number;
  part?: ResourcePart | undefined;
}

/** vkGetDeviceQueue. */
export interface GetQueue {
  origin: Origin;
  id: string;
  /** Absent for the family that has `flags` and the fewest others. */
  family?: number | undefined;
  flags: number;
  index: number;
}

export interface MutexKey {
  memory: string;
  key: string;
  /** For an acquire, in milliseconds. Absent for no limit. */
  timeout?: number | undefined;
}

/** VkD3D12FenceSubmitInfoKHR: a value for each wait and each signal, in their order. */
export interface FenceValues {
  waits: string[];
  signals: string[];
}

/** One batch: its waits, its commands in order with the keyed mutexes held around them, its signals, and its fence. */
export interface Submit {
  origin: Origin;
  /** From GetQueue. Absent for the first queue of the first family. */
  queue?: string | undefined;
  waits: SyncPoint[];
  commands: Command[];
  signals: SyncPoint[];
  fence?: string | undefined;
  /** Makes it a batch of vkQueueBindSparse. */
  sparseBind?: SparseBind | undefined;
  acquireKeys: MutexKey[];
  releaseKeys: MutexKey[];
  fenceValues?: FenceValues | undefined;
  group?: GroupSubmit | undefined;
}

/** Waits on the host for fences or timeline values, or, with none, for the device to be idle. */
export interface HostWait {
  origin: Origin;
  points: SyncPoint[];
  /** In milliseconds. Absent for no limit. */
  timeout?: number | undefined;
  /** One of the points is enough. */
  any?: boolean | undefined;
  /** The one queue to wait for, from GetQueue. The device turns it into FAMILY.INDEX. */
  queue?: string | undefined;
}

/** vkGetFenceStatus or vkGetSemaphoreCounterValue. */
export interface GetSyncStatus {
  origin: Origin;
  point: SyncPoint;
  /** The caller asks again until the fence is signalled, or the timeline has the point's value. */
  polls: boolean;
  /** The caller takes either result, since it believes that a signal of the fence is on its way. */
  awaitsSignal?: boolean | undefined;
}

export interface SignalSemaphore {
  origin: Origin;
  semaphore: string;
  value: string;
  /** The device fills in its maxTimelineSemaphoreValueDifference. */
  maxDifference?: string | undefined;
}

export interface ResetFence {
  origin: Origin;
  fence: string;
}

/** The schedules of one scenario from `first` up to, but not including, `end`. */
export interface ScheduleRange {
  /** Its place in the batch's list of scenarios. */
  scenario: number;
  first: number;
  end: number;
}

/** Client to any worker, which plays the schedules on actors of its own and answers with SchedulesPlayed. */
export interface PlaySchedules {
  /** The hash of a blob: a list of compiled scenarios, as V8 serialises it. */
  scenarios: string;
  /** The seed that those of the schedules derive from. */
  seed: number;
  ranges: ScheduleRange[];
}

/** A fault that happened, at or just before a call. */
export interface StruckFault {
  kind: string;
  call: number;
}

export interface PlayedSchedule {
  findings: Finding[];
  /** The turns taken up to the first error, or in all. */
  turns: number;
  faults: StruckFault[];
}

export interface RankedSchedule {
  index: number;
  /** Lower is more worth showing, from the first member on. */
  rank: number[];
  played: PlayedSchedule;
}

/** How many schedules show an expected finding. */
export interface Sightings {
  count: number;
  /** The index of the first that does, or infinity. */
  first: number;
}

/** What the schedules of one range showed. */
export interface ScheduleTally {
  tried: number;
  failed: number;
  best?: RankedSchedule | undefined;
  /** For each entry of the scenario's `expect.findings`. */
  sightings: Sightings[];
  /** How long they took. */
  seconds: number;
}

export interface SchedulesPlayed {
  /** For each range. */
  tallies: ScheduleTally[];
}

/** One parameter of a query, and the values that it takes. */
export interface SweepAxis {
  /** The query's member, such as `format`. */
  name: string;
  /** Decimal, ascending. Strings, because modifiers and buffer usages have 64 bits. */
  values: string[];
}

/** Every combination of some axes. A query is its index here, and the last axis changes fastest. */
export interface SweepSpace {
  /** The kind of query, such as `image`. A worker fails a batch of a section that it does not know. */
  section: string;
  axes: SweepAxis[];
}

/** The queries from `first` up to, but not including, `end`, asked of one profile. Both lie on block boundaries. */
export interface SweepRange {
  /** The hash of the profile's blob. */
  profile: string;
  /** The space's id: its section and a hash of its axes. */
  space: string;
  first: number;
  end: number;
}

/** The answers to one block of queries. Blocks depend on the space alone, however they are batched. */
export interface SweepBlock {
  range: SweepRange;
  /** How many of the answers are successes, and how many rest on an assumption. */
  supported: number;
  assumed: number;
  /** SHA-256 of the inflated data, in hex. */
  digest: string;
  /** Raw deflate of the canonical form that docs/sweeps.md describes. */
  data: Uint8Array;
  /** The version of vkfarm that evaluated it. Another version may answer otherwise, so a result never mixes two. */
  version: string;
}

/** Client to scheduler. The sender receives BatchEvaluated for each batch, then SweepEnded. */
export interface StartSweep {
  spaces: SweepSpace[];
  /** The work to do. A resumed sweep leaves out what it has stored. */
  ranges: SweepRange[];
  /** The most blocks in a batch. */
  batchBlocks: number;
  /** The most batches that are issued and not yet acknowledged. */
  window: number;
  /** The most work in a batch of several blocks, in the units of `blockWork`. */
  batchWork: number;
  loans: SweepLoan[];
}

/** A profile that needs a second blob, with the answers that it borrows. Both are hashes. */
export interface SweepLoan {
  profile: string;
  answers: string;
}

/** Scheduler to any worker. A batch may span several profiles and spaces. */
export interface EvaluateBatch {
  ranges: SweepRange[];
  /** Those that the ranges name. */
  spaces: SweepSpace[];
}

/** Worker to scheduler, at least once; scheduler to client, once. */
export interface BatchEvaluated {
  /** PROFILE/SPACE/FIRST-END of its first range, and +N where N more follow. */
  batch: string;
  blocks: SweepBlock[];
}

/** Worker to scheduler: this batch cannot be evaluated, and trying again would not help. */
export interface BatchFailed {
  batch: string;
  reason: string;
}

/** Client to scheduler: the batch is stored, and its place in the window is free. */
export interface AcknowledgeBatch {
  batch: string;
}

/** Client to scheduler: issue no more batches. */
export interface CancelSweep {
}

/** Scheduler to client, last of all. */
export interface SweepEnded {
  /** `finished`, `cancelled` or `failed`. */
  ending: string;
  /** Why it failed. */
  reason: string;
}

export interface TraceEvent {
  /** Of a payload: created, imported or freed. Of a handle: opened, sent, consumed, closed, leaked, or reclaimed after a crash. Of a submission: queued, ran or cancelled. Of a wait: blocked, awaited, idle for each queue that it waits for, or signalled for a sync file from outside Vulkan. */
  kind: string;
  payload?: string | undefined;
  /** The caller's name for the object or handle. */
  name?: string | undefined;
  /** A payload's kind, a handle's type, a queue's GPU, the value awaited, or what a blocked call waits for. */
  detail?: string | undefined;
  /** The `Origin.call` of the submission, of the blocked call, or of the signal that ended a wait. */
  call?: number | undefined;
  /** The queue of `queued` and of `idle`, as in Agent. */
  queue?: string | undefined;
}

/** Asks for the events since the last time. */
export interface TakeTrace {
}

export interface HostTrace {
  events: TraceEvent[];
}

export interface Messages {
  BootHost: BootHost;
  DeviceIdentity: DeviceIdentity;
  CreateMemoryPayload: CreateMemoryPayload;
  ExportMemoryPayload: ExportMemoryPayload;
  Allocation: Allocation;
  SparseRange: SparseRange;
  BindPayload: BindPayload;
  FindHandleLayout: FindHandleLayout;
  DescribeMemoryHandle: DescribeMemoryHandle;
  ImportMemoryPayload: ImportMemoryPayload;
  RemoteAddress: RemoteAddress;
  RelayMessage: RelayMessage;
  SummariseHost: SummariseHost;
  HostSummary: HostSummary;
  TimelineValue: TimelineValue;
  ShiftTimelines: ShiftTimelines;
  GroupMember: GroupMember;
  DeviceGroup: DeviceGroup;
  GpuList: GpuList;
  MemoryInstances: MemoryInstances;
  GroupBinding: GroupBinding;
  GroupSubmit: GroupSubmit;
  EnumerateGroups: EnumerateGroups;
  GetPeerMemoryFeatures: GetPeerMemoryFeatures;
  Origin: Origin;
  Fact: Fact;
  FailedShare: FailedShare;
  Finding: Finding;
  Agent: Agent;
  KnownEvent: KnownEvent;
  Wait: Wait;
  Outcome: Outcome;
  PlaneLayout: PlaneLayout;
  ExplicitLayout: ExplicitLayout;
  ImageCreateInfo: ImageCreateInfo;
  BufferCreateInfo: BufferCreateInfo;
  HandleTypeSupport: HandleTypeSupport;
  DriverAnswer: DriverAnswer;
  ResourceDescription: ResourceDescription;
  Rectangle: Rectangle;
  ResourcePart: ResourcePart;
  CreateImage: CreateImage;
  CreateBuffer: CreateBuffer;
  MemoryAllocateInfo: MemoryAllocateInfo;
  AllocateMemory: AllocateMemory;
  ImportMemory: ImportMemory;
  BindMemory: BindMemory;
  ExportMemory: ExportMemory;
  MemoryHandleProperties: MemoryHandleProperties;
  GetMemoryProperties: GetMemoryProperties;
  GetImageLayout: GetImageLayout;
  DestroyObject: DestroyObject;
  CreateImageView: CreateImageView;
  UseMapping: UseMapping;
  UseMappedPayload: UseMappedPayload;
  RoutedEnvelope: RoutedEnvelope;
  Bundle: Bundle;
  PlugGpu: PlugGpu;
  ProcessDriver: ProcessDriver;
  OpenDevice: OpenDevice;
  DeviceCreated: DeviceCreated;
  MemoryImported: MemoryImported;
  MemoryHandleDescribed: MemoryHandleDescribed;
  FreedMemory: FreedMemory;
  ObjectRefused: ObjectRefused;
  ReclaimMemory: ReclaimMemory;
  StartProcess: StartProcess;
  NameList: NameList;
  CreateInstance: CreateInstance;
  GpuChoice: GpuChoice;
  CreateDevice: CreateDevice;
  EndProcess: EndProcess;
  AllocateHost: AllocateHost;
  DuplicateHandle: DuplicateHandle;
  LimitDescriptors: LimitDescriptors;
  SendHandles: SendHandles;
  ReceiveHandles: ReceiveHandles;
  CloseHandle: CloseHandle;
  StartThread: StartThread;
  EndThread: EndThread;
  JoinThread: JoinThread;
  FailNext: FailNext;
  UpgradeDriver: UpgradeDriver;
  LoseDevice: LoseDevice;
  DevicePlace: DevicePlace;
  Teardown: Teardown;
  Envelope: Envelope;
  Fault: Fault;
  OutsideImage: OutsideImage;
  CreateOutsideMemory: CreateOutsideMemory;
  AccessMemory: AccessMemory;
  RemoteAccess: RemoteAccess;
  CreateOutsideSync: CreateOutsideSync;
  SignalHandle: SignalHandle;
  WaitForHandle: WaitForHandle;
  AcquireKeyedMutex: AcquireKeyedMutex;
  ReleaseKeyedMutex: ReleaseKeyedMutex;
  CreateSyncobj: CreateSyncobj;
  TransferSyncFile: TransferSyncFile;
  VideoCodecProfile: VideoCodecProfile;
  VideoProfileInfo: VideoProfileInfo;
  DrmFormatModifierInfo: DrmFormatModifierInfo;
  GetImageFormatProperties: GetImageFormatProperties;
  GetExternalBufferProperties: GetExternalBufferProperties;
  GetExternalSemaphoreProperties: GetExternalSemaphoreProperties;
  GetExternalFenceProperties: GetExternalFenceProperties;
  GetTimeDomains: GetTimeDomains;
  GetFormatProperties: GetFormatProperties;
  GetDeviceProperties: GetDeviceProperties;
  CapabilityQuery: CapabilityQuery;
  QueryDevice: QueryDevice;
  Violation: Violation;
  ImageProperties: ImageProperties;
  ImageOutputs: ImageOutputs;
  ExternalProperties: ExternalProperties;
  ModifierFeatures: ModifierFeatures;
  FormatFeatures: FormatFeatures;
  IdProperties: IdProperties;
  DriverProperties: DriverProperties;
  GroupedDevice: GroupedDevice;
  GroupProperties: GroupProperties;
  CapabilityAnswer: CapabilityAnswer;
  DeviceAnswers: DeviceAnswers;
  CreateSyncPayload: CreateSyncPayload;
  ExportSyncPayload: ExportSyncPayload;
  ImportSyncPayload: ImportSyncPayload;
  QueueSubmission: QueueSubmission;
  RetireObject: RetireObject;
  AdvanceQueue: AdvanceQueue;
  ShutDownHost: ShutDownHost;
  Waiter: Waiter;
  HostReport: HostReport;
  CreateSync: CreateSync;
  ExportSync: ExportSync;
  ImportSync: ImportSync;
  SyncPoint: SyncPoint;
  Command: Command;
  SparseBind: SparseBind;
  GetQueue: GetQueue;
  MutexKey: MutexKey;
  FenceValues: FenceValues;
  Submit: Submit;
  HostWait: HostWait;
  GetSyncStatus: GetSyncStatus;
  SignalSemaphore: SignalSemaphore;
  ResetFence: ResetFence;
  ScheduleRange: ScheduleRange;
  PlaySchedules: PlaySchedules;
  StruckFault: StruckFault;
  PlayedSchedule: PlayedSchedule;
  RankedSchedule: RankedSchedule;
  Sightings: Sightings;
  ScheduleTally: ScheduleTally;
  SchedulesPlayed: SchedulesPlayed;
  SweepAxis: SweepAxis;
  SweepSpace: SweepSpace;
  SweepRange: SweepRange;
  SweepBlock: SweepBlock;
  StartSweep: StartSweep;
  SweepLoan: SweepLoan;
  EvaluateBatch: EvaluateBatch;
  BatchEvaluated: BatchEvaluated;
  BatchFailed: BatchFailed;
  AcknowledgeBatch: AcknowledgeBatch;
  CancelSweep: CancelSweep;
  SweepEnded: SweepEnded;
  TraceEvent: TraceEvent;
  TakeTrace: TakeTrace;
  HostTrace: HostTrace;
}
