// Generated from proto/ by `npm run generate:protocol`. Do not edit.
const toNumber = (value) => (typeof value === 'number' ? value : value.toNumber());

function missing(field) {
  throw new Error(field + ' is missing');
}

function plainBootHost(message) {
  const plain = { host: message.host, os: message.os };
  if (message.trace != null) plain.trace = message.trace;
  if (message.live != null) plain.live = message.live;
  return plain;
}

function plainDeviceIdentity(message) {
  const plain = { gpu: message.gpu };
  if (message.deviceUuid != null) plain.deviceUuid = message.deviceUuid;
  if (message.driverUuid != null) plain.driverUuid = message.driverUuid;
  if (message.pciAddress != null) plain.pciAddress = message.pciAddress;
  if (message.deviceLuid != null) plain.deviceLuid = message.deviceLuid;
  if (message.group != null) plain.group = plainDeviceGroup(message.group);
  if (message.span != null) plain.span = plainGpuList(message.span);
  if (message.instances != null) plain.instances = plainMemoryInstances(message.instances);
  if (message.api != null) plain.api = message.api;
  return plain;
}

function plainCreateMemoryPayload(message) {
  const plain = { origin: plainOrigin(message.origin ?? missing('CreateMemoryPayload.origin')), payload: message.payload, identity: plainDeviceIdentity(message.identity ?? missing('CreateMemoryPayload.identity')), size: toNumber(message.size), memoryTypeIndex: message.memoryTypeIndex, heap: message.heap, id: message.id, mappable: message.mappable };
  if (message.dedicatedTo != null) plain.dedicatedTo = plainResourceDescription(message.dedicatedTo);
  if (message.name != null) plain.name = message.name;
  return plain;
}

function plainExportMemoryPayload(message) {
  const plain = { origin: plainOrigin(message.origin ?? missing('ExportMemoryPayload.origin')), id: message.id, payload: message.payload, handleType: message.handleType };
  if (message.reexported != null) plain.reexported = plainAllocation(message.reexported);
  return plain;
}

function plainAllocation(message) {
  const plain = { identity: plainDeviceIdentity(message.identity ?? missing('Allocation.identity')), size: toNumber(message.size), memoryTypeIndex: message.memoryTypeIndex };
  if (message.dedicatedTo != null) plain.dedicatedTo = plainResourceDescription(message.dedicatedTo);
  return plain;
}

function plainSparseRange(message) {
  const plain = { start: toNumber(message.start), end: toNumber(message.end) };
  return plain;
}

function plainBindPayload(message) {
  const plain = { origin: plainOrigin(message.origin ?? missing('BindPayload.origin')), id: message.id, memory: message.memory, payload: message.payload, offset: toNumber(message.offset), identity: plainDeviceIdentity(message.identity ?? missing('BindPayload.identity')), resource: plainResourceDescription(message.resource ?? missing('BindPayload.resource')), importedAs: message.importedAs, external: message.external, dedicated: message.dedicated };
  if (message.plane != null) plain.plane = message.plane;
  if (message.sparse != null) plain.sparse = plainSparseRange(message.sparse);
  return plain;
}

function plainFindHandleLayout(message) {
  const plain = { call: plainCreateImage(message.call ?? missing('FindHandleLayout.call')), gpu: message.gpu };
  return plain;
}

function plainDescribeMemoryHandle(message) {
  const plain = { call: plainGetMemoryProperties(message.call ?? missing('DescribeMemoryHandle.call')), gpu: message.gpu, memoryTypeBits: message.memoryTypeBits, hostPointerAlignment: toNumber(message.hostPointerAlignment) };
  return plain;
}

function plainImportMemoryPayload(message) {
  const plain = { call: plainImportMemory(message.call ?? missing('ImportMemoryPayload.call')), identity: plainDeviceIdentity(message.identity ?? missing('ImportMemoryPayload.identity')), memoryTypeBits: message.memoryTypeBits, defaultMemoryType: message.defaultMemoryType, hostPointerAlignment: toNumber(message.hostPointerAlignment), findings: message.findings.map((item) => plainFinding(item)), acceptsMismatch: message.acceptsMismatch, memoryTypesAssumed: message.memoryTypesAssumed, importPadding: toNumber(message.importPadding), refusesSharedMappings: message.refusesSharedMappings };
  if (message.resource != null) plain.resource = plainResourceDescription(message.resource);
  return plain;
}

function plainRemoteAddress(message) {
  const plain = { host: message.host, payload: message.payload, size: toNumber(message.size) };
  return plain;
}

function plainRelayMessage(message) {
  const plain = { origin: plainOrigin(message.origin ?? missing('RelayMessage.origin')), to: message.to, remoteAddresses: message.remoteAddresses.map((item) => plainRemoteAddress(item)), clock: message.clock.map((item) => plainKnownEvent(item)) };
  return plain;
}

function plainSummariseHost(message) {
  const plain = {  };
  return plain;
}

function plainHostSummary(message) {
  const plain = { timelines: message.timelines.map((item) => plainTimelineValue(item)) };
  if (message.text != null) plain.text = message.text;
  return plain;
}

function plainTimelineValue(message) {
  const plain = { payload: message.payload, value: message.value, semaphores: message.semaphores };
  return plain;
}

function plainShiftTimelines(message) {
  const plain = { timelines: message.timelines.map((item) => plainTimelineValue(item)) };
  return plain;
}

function plainGroupMember(message) {
  const plain = { gpu: message.gpu, deviceName: message.deviceName };
  if (message.deviceUuid != null) plain.deviceUuid = message.deviceUuid;
  return plain;
}

function plainDeviceGroup(message) {
  const plain = { members: message.members.map((item) => plainGroupMember(item)), subsetAllocation: message.subsetAllocation };
  if (message.peerMemoryFeatures != null) plain.peerMemoryFeatures = message.peerMemoryFeatures;
  return plain;
}

function plainGpuList(message) {
  const plain = { gpus: message.gpus };
  return plain;
}

function plainMemoryInstances(message) {
  const plain = { deviceMask: message.deviceMask, defaultMask: message.defaultMask };
  return plain;
}

function plainGroupBinding(message) {
  const plain = { deviceIndices: message.deviceIndices, splitRegions: message.splitRegions.map((item) => plainRectangle(item)) };
  return plain;
}

function plainGroupSubmit(message) {
  const plain = {  };
  if (message.deviceMask != null) plain.deviceMask = message.deviceMask;
  if (message.semaphoreDeviceIndex != null) plain.semaphoreDeviceIndex = message.semaphoreDeviceIndex;
  if (message.access != null) plain.access = message.access;
  return plain;
}

function plainEnumerateGroups(message) {
  const plain = { origin: plainOrigin(message.origin ?? missing('EnumerateGroups.origin')), expected: message.expected.map((item) => plainGpuList(item)) };
  if (message.instance != null) plain.instance = message.instance;
  return plain;
}

function plainGetPeerMemoryFeatures(message) {
  const plain = { origin: plainOrigin(message.origin ?? missing('GetPeerMemoryFeatures.origin')), heapIndex: message.heapIndex, localDeviceIndex: message.localDeviceIndex, remoteDeviceIndex: message.remoteDeviceIndex };
  if (message.expected != null) plain.expected = message.expected;
  return plain;
}

function plainOrigin(message) {
  const plain = { process: message.process, call: message.call, device: message.device };
  if (message.expired != null) plain.expired = message.expired;
  if (message.thread != null) plain.thread = message.thread;
  if (message.resultIgnored != null) plain.resultIgnored = message.resultIgnored;
  return plain;
}

function plainFact(message) {
  const plain = { label: message.label, value: message.value };
  if (message.at != null) plain.at = plainOrigin(message.at);
  return plain;
}

function plainFailedShare(message) {
  const plain = { host: message.host, toGpu: message.toGpu, resource: plainResourceDescription(message.resource ?? missing('FailedShare.resource')) };
  if (message.fromGpu != null) plain.fromGpu = message.fromGpu;
  if (message.made != null) plain.made = plainResourceDescription(message.made);
  return plain;
}

function plainFinding(message) {
  const plain = { code: message.code, severity: message.severity, vuids: message.vuids, message: message.message, facts: message.facts.map((item) => plainFact(item)), hint: message.hint, assumed: message.assumed };
  if (message.at != null) plain.at = plainOrigin(message.at);
  if (message.share != null) plain.share = plainFailedShare(message.share);
  if (message.repeat != null) plain.repeat = message.repeat;
  return plain;
}

function plainAgent(message) {
  const plain = { process: message.process };
  if (message.thread != null) plain.thread = message.thread;
  if (message.device != null) plain.device = message.device;
  if (message.queue != null) plain.queue = message.queue;
  return plain;
}

function plainKnownEvent(message) {
  const plain = { agent: plainAgent(message.agent ?? missing('KnownEvent.agent')), time: message.time };
  return plain;
}

function plainWait(message) {
  const plain = {  };
  if (message.timeout != null) plain.timeout = toNumber(message.timeout);
  return plain;
}

function plainOutcome(message) {
  const plain = { result: message.result, findings: message.findings.map((item) => plainFinding(item)), woken: message.woken.map((item) => plainAgent(item)), confirmed: message.confirmed.map((item) => plainFinding(item)) };
  if (message.reason != null) plain.reason = message.reason;
  if (message.wait != null) plain.wait = plainWait(message.wait);
  if (message.fault != null) plain.fault = message.fault;
  if (message.backlog != null) plain.backlog = message.backlog;
  return plain;
}

function plainPlaneLayout(message) {
  const plain = { offset: toNumber(message.offset), size: toNumber(message.size), rowPitch: toNumber(message.rowPitch), arrayPitch: toNumber(message.arrayPitch), depthPitch: toNumber(message.depthPitch) };
  return plain;
}

function plainExplicitLayout(message) {
  const plain = { modifier: message.modifier, planes: message.planes.map((item) => plainPlaneLayout(item)) };
  return plain;
}

function plainImageCreateInfo(message) {
  const plain = { format: message.format, type: message.type, width: message.width, height: message.height, depth: message.depth, mipLevels: message.mipLevels, arrayLayers: message.arrayLayers, samples: message.samples, tiling: message.tiling, usage: message.usage, flags: message.flags, handleTypes: message.handleTypes, modifiers: message.modifiers, viewFormats: message.viewFormats, queueFamilies: message.queueFamilies };
  if (message.explicit != null) plain.explicit = plainExplicitLayout(message.explicit);
  if (message.externalFormat != null) plain.externalFormat = message.externalFormat;
  if (message.dedicatedNv != null) plain.dedicatedNv = message.dedicatedNv;
  if (message.maximumRequestedAlignment != null) plain.maximumRequestedAlignment = message.maximumRequestedAlignment;
  if (message.concurrent != null) plain.concurrent = message.concurrent;
  if (message.initialLayout != null) plain.initialLayout = message.initialLayout;
  if (message.paddedAlpha != null) plain.paddedAlpha = message.paddedAlpha;
  return plain;
}

function plainBufferCreateInfo(message) {
  const plain = { size: toNumber(message.size), usage: message.usage, flags: message.flags, handleTypes: message.handleTypes, queueFamilies: message.queueFamilies };
  if (message.dedicatedNv != null) plain.dedicatedNv = message.dedicatedNv;
  if (message.concurrent != null) plain.concurrent = message.concurrent;
  return plain;
}

function plainHandleTypeSupport(message) {
  const plain = { handleType: message.handleType, features: message.features, compatibleHandleTypes: message.compatibleHandleTypes, exportFromImportedHandleTypes: message.exportFromImportedHandleTypes };
  return plain;
}

function plainDriverAnswer(message) {
  const plain = { size: toNumber(message.size), alignment: toNumber(message.alignment), memoryTypeBits: message.memoryTypeBits, requiresDedicated: message.requiresDedicated, planes: message.planes.map((item) => plainPlaneLayout(item)), handleTypes: message.handleTypes.map((item) => plainHandleTypeSupport(item)) };
  if (message.modifier != null) plain.modifier = message.modifier;
  return plain;
}

function plainResourceDescription(message) {
  const plain = { size: toNumber(message.size), alignment: toNumber(message.alignment), memoryTypeBits: message.memoryTypeBits, requiresDedicated: message.requiresDedicated, planes: message.planes.map((item) => plainPlaneLayout(item)), handleTypes: message.handleTypes.map((item) => plainHandleTypeSupport(item)) };
  if (message.image != null) plain.image = plainImageCreateInfo(message.image);
  if (message.buffer != null) plain.buffer = plainBufferCreateInfo(message.buffer);
  if (message.modifier != null) plain.modifier = message.modifier;
  if (message.layoutId != null) plain.layoutId = message.layoutId;
  if (message.assumed != null) plain.assumed = message.assumed;
  return plain;
}

function plainRectangle(message) {
  const plain = { x: message.x, y: message.y, width: message.width, height: message.height };
  return plain;
}

function plainResourcePart(message) {
  const plain = {  };
  if (message.offset != null) plain.offset = toNumber(message.offset);
  if (message.size != null) plain.size = toNumber(message.size);
  if (message.aspects != null) plain.aspects = message.aspects;
  if (message.baseMipLevel != null) plain.baseMipLevel = message.baseMipLevel;
  if (message.levelCount != null) plain.levelCount = message.levelCount;
  if (message.baseArrayLayer != null) plain.baseArrayLayer = message.baseArrayLayer;
  if (message.layerCount != null) plain.layerCount = message.layerCount;
  if (message.region != null) plain.region = plainRectangle(message.region);
  return plain;
}

function plainCreateImage(message) {
  const plain = { origin: plainOrigin(message.origin ?? missing('CreateImage.origin')), id: message.id, info: plainImageCreateInfo(message.info ?? missing('CreateImage.info')) };
  if (message.layoutOf != null) plain.layoutOf = message.layoutOf;
  if (message.externalFormatOf != null) plain.externalFormatOf = message.externalFormatOf;
  if (message.driver != null) plain.driver = plainDriverAnswer(message.driver);
  return plain;
}

function plainCreateBuffer(message) {
  const plain = { origin: plainOrigin(message.origin ?? missing('CreateBuffer.origin')), id: message.id, info: plainBufferCreateInfo(message.info ?? missing('CreateBuffer.info')) };
  if (message.driver != null) plain.driver = plainDriverAnswer(message.driver);
  return plain;
}

function plainMemoryAllocateInfo(message) {
  const plain = { exportTypes: message.exportTypes, dedicated: message.dedicated };
  if (message.resource != null) plain.resource = message.resource;
  if (message.size != null) plain.size = toNumber(message.size);
  if (message.memoryTypeIndex != null) plain.memoryTypeIndex = message.memoryTypeIndex;
  if (message.dedicatedNv != null) plain.dedicatedNv = message.dedicatedNv;
  if (message.secondResource != null) plain.secondResource = message.secondResource;
  if (message.plane != null) plain.plane = message.plane;
  if (message.exportName != null) plain.exportName = message.exportName;
  if (message.zeroInitialize != null) plain.zeroInitialize = message.zeroInitialize;
  if (message.deviceMask != null) plain.deviceMask = message.deviceMask;
  if (message.exportAccess != null) plain.exportAccess = message.exportAccess;
  return plain;
}

function plainAllocateMemory(message) {
  const plain = { origin: plainOrigin(message.origin ?? missing('AllocateMemory.origin')), id: message.id, info: plainMemoryAllocateInfo(message.info ?? missing('AllocateMemory.info')) };
  return plain;
}

function plainImportMemory(message) {
  const plain = { origin: plainOrigin(message.origin ?? missing('ImportMemory.origin')), id: message.id, info: plainMemoryAllocateInfo(message.info ?? missing('ImportMemory.info')), handle: message.handle, handleType: message.handleType };
  if (message.via != null) plain.via = message.via;
  if (message.name != null) plain.name = message.name;
  if (message.properties != null) plain.properties = message.properties;
  if (message.allowedMemoryTypes != null) plain.allowedMemoryTypes = message.allowedMemoryTypes;
  return plain;
}

function plainBindMemory(message) {
  const plain = { origin: plainOrigin(message.origin ?? missing('BindMemory.origin')), resource: message.resource, memory: message.memory, offset: toNumber(message.offset) };
  if (message.plane != null) plain.plane = message.plane;
  if (message.group != null) plain.group = plainGroupBinding(message.group);
  return plain;
}

function plainExportMemory(message) {
  const plain = { origin: plainOrigin(message.origin ?? missing('ExportMemory.origin')), id: message.id, memory: message.memory, handleType: message.handleType };
  if (message.via != null) plain.via = message.via;
  return plain;
}

function plainMemoryHandleProperties(message) {
  const plain = {  };
  if (message.memoryTypeBits != null) plain.memoryTypeBits = message.memoryTypeBits;
  if (message.allocationSize != null) plain.allocationSize = toNumber(message.allocationSize);
  if (message.format != null) plain.format = message.format;
  if (message.externalFormat != null) plain.externalFormat = message.externalFormat;
  return plain;
}

function plainGetMemoryProperties(message) {
  const plain = { origin: plainOrigin(message.origin ?? missing('GetMemoryProperties.origin')), handle: message.handle, handleType: message.handleType, expected: plainMemoryHandleProperties(message.expected ?? missing('GetMemoryProperties.expected')) };
  if (message.id != null) plain.id = message.id;
  if (message.via != null) plain.via = message.via;
  return plain;
}

function plainGetImageLayout(message) {
  const plain = { origin: plainOrigin(message.origin ?? missing('GetImageLayout.origin')), image: message.image, expectedRowPitches: message.expectedRowPitches.map((item) => toNumber(item)) };
  if (message.expectedModifier != null) plain.expectedModifier = message.expectedModifier;
  return plain;
}

function plainDestroyObject(message) {
  const plain = { origin: plainOrigin(message.origin ?? missing('DestroyObject.origin')), id: message.id };
  return plain;
}

function plainCreateImageView(message) {
  const plain = { origin: plainOrigin(message.origin ?? missing('CreateImageView.origin')), id: message.id, image: message.image, swizzle: message.swizzle };
  if (message.part != null) plain.part = plainResourcePart(message.part);
  return plain;
}

function plainUseMapping(message) {
  const plain = { origin: plainOrigin(message.origin ?? missing('UseMapping.origin')), kind: message.kind, memory: message.memory };
  if (message.offset != null) plain.offset = toNumber(message.offset);
  if (message.size != null) plain.size = toNumber(message.size);
  if (message.label != null) plain.label = message.label;
  if (message.rowPitch != null) plain.rowPitch = toNumber(message.rowPitch);
  return plain;
}

function plainUseMappedPayload(message) {
  const plain = { call: plainUseMapping(message.call ?? missing('UseMappedPayload.call')), payload: message.payload, start: toNumber(message.start), end: toNumber(message.end), borrowed: message.borrowed };
  if (message.atomSize != null) plain.atomSize = toNumber(message.atomSize);
  return plain;
}

function plainRoutedEnvelope(message) {
  const plain = { run: message.run, source: message.source, sequence: toNumber(message.sequence), envelope: message.envelope, placement: message.placement };
  return plain;
}

function plainBundle(message) {
  const plain = { version: message.version, envelopes: message.envelopes.map((item) => plainRoutedEnvelope(item)), checksum: message.checksum };
  return plain;
}

function plainPlugGpu(message) {
  const plain = { host: message.host, os: message.os, identity: plainDeviceIdentity(message.identity ?? missing('PlugGpu.identity')), profile: message.profile, drivers: message.drivers.map((item) => plainProcessDriver(item)) };
  return plain;
}

function plainProcessDriver(message) {
  const plain = { process: message.process, profile: message.profile };
  return plain;
}

function plainOpenDevice(message) {
  const plain = { call: plainCreateDevice(message.call ?? missing('OpenDevice.call')) };
  if (message.apiVersion != null) plain.apiVersion = message.apiVersion;
  if (message.instanceExtensions != null) plain.instanceExtensions = plainNameList(message.instanceExtensions);
  return plain;
}

function plainDeviceCreated(message) {
  const plain = { origin: plainOrigin(message.origin ?? missing('DeviceCreated.origin')), gpu: message.gpu, outcome: plainOutcome(message.outcome ?? missing('DeviceCreated.outcome')) };
  return plain;
}

function plainMemoryImported(message) {
  const plain = { call: plainImportMemory(message.call ?? missing('MemoryImported.call')), payload: message.payload, size: toNumber(message.size), memoryTypeIndex: message.memoryTypeIndex, outcome: plainOutcome(message.outcome ?? missing('MemoryImported.outcome')) };
  return plain;
}

function plainMemoryHandleDescribed(message) {
  const plain = { call: plainGetMemoryProperties(message.call ?? missing('MemoryHandleDescribed.call')), properties: plainMemoryHandleProperties(message.properties ?? missing('MemoryHandleDescribed.properties')), outcome: plainOutcome(message.outcome ?? missing('MemoryHandleDescribed.outcome')) };
  return plain;
}

function plainFreedMemory(message) {
  const plain = { gpu: message.gpu, heap: message.heap, size: toNumber(message.size) };
  return plain;
}

function plainObjectRefused(message) {
  const plain = { origin: plainOrigin(message.origin ?? missing('ObjectRefused.origin')), id: message.id, outcome: plainOutcome(message.outcome ?? missing('ObjectRefused.outcome')) };
  return plain;
}

function plainReclaimMemory(message) {
  const plain = { freed: message.freed.map((item) => plainFreedMemory(item)), outcome: plainOutcome(message.outcome ?? missing('ReclaimMemory.outcome')) };
  return plain;
}

function plainStartProcess(message) {
  const plain = { origin: plainOrigin(message.origin ?? missing('StartProcess.origin')), host: message.host };
  return plain;
}

function plainNameList(message) {
  const plain = { names: message.names };
  return plain;
}

function plainCreateInstance(message) {
  const plain = { origin: plainOrigin(message.origin ?? missing('CreateInstance.origin')), gpus: message.gpus.map((item) => plainDeviceIdentity(item)), offered: message.offered, id: message.id };
  if (message.apiVersion != null) plain.apiVersion = message.apiVersion;
  if (message.extensions != null) plain.extensions = plainNameList(message.extensions);
  return plain;
}

function plainGpuChoice(message) {
  const plain = { index: message.index };
  if (message.deviceUuid != null) plain.deviceUuid = message.deviceUuid;
  if (message.driverUuid != null) plain.driverUuid = message.driverUuid;
  if (message.pciAddress != null) plain.pciAddress = message.pciAddress;
  return plain;
}

function plainCreateDevice(message) {
  const plain = { origin: plainOrigin(message.origin ?? missing('CreateDevice.origin')), gpu: message.gpu };
  if (message.driverUuid != null) plain.driverUuid = message.driverUuid;
  if (message.extensions != null) plain.extensions = plainNameList(message.extensions);
  if (message.choice != null) plain.choice = plainGpuChoice(message.choice);
  if (message.features != null) plain.features = plainNameList(message.features);
  if (message.imageLayoutId != null) plain.imageLayoutId = message.imageLayoutId;
  if (message.span != null) plain.span = plainGpuList(message.span);
  if (message.instance != null) plain.instance = message.instance;
  if (message.api != null) plain.api = message.api;
  return plain;
}

function plainEndProcess(message) {
  const plain = { origin: plainOrigin(message.origin ?? missing('EndProcess.origin')), failed: message.failed };
  if (message.teardown != null) plain.teardown = plainTeardown(message.teardown);
  return plain;
}

function plainAllocateHost(message) {
  const plain = { origin: plainOrigin(message.origin ?? missing('AllocateHost.origin')), id: message.id, size: toNumber(message.size), offset: toNumber(message.offset) };
  if (message.shared != null) plain.shared = message.shared;
  if (message.foreign != null) plain.foreign = message.foreign;
  return plain;
}

function plainDuplicateHandle(message) {
  const plain = { origin: plainOrigin(message.origin ?? missing('DuplicateHandle.origin')), id: message.id, handle: message.handle, rights: message.rights };
  return plain;
}

function plainLimitDescriptors(message) {
  const plain = { origin: plainOrigin(message.origin ?? missing('LimitDescriptors.origin')), limit: message.limit };
  return plain;
}

function plainSendHandles(message) {
  const plain = { origin: plainOrigin(message.origin ?? missing('SendHandles.origin')), to: message.to, toHost: message.toHost, handles: message.handles };
  if (message.toThread != null) plain.toThread = message.toThread;
  return plain;
}

function plainReceiveHandles(message) {
  const plain = { origin: plainOrigin(message.origin ?? missing('ReceiveHandles.origin')), from: message.from, handles: message.handles };
  if (message.fromThread != null) plain.fromThread = message.fromThread;
  return plain;
}

function plainCloseHandle(message) {
  const plain = { origin: plainOrigin(message.origin ?? missing('CloseHandle.origin')), handle: message.handle };
  return plain;
}

function plainStartThread(message) {
  const plain = { origin: plainOrigin(message.origin ?? missing('StartThread.origin')), thread: message.thread };
  return plain;
}

function plainEndThread(message) {
  const plain = { origin: plainOrigin(message.origin ?? missing('EndThread.origin')) };
  return plain;
}

function plainJoinThread(message) {
  const plain = { origin: plainOrigin(message.origin ?? missing('JoinThread.origin')), thread: message.thread };
  return plain;
}

function plainFailNext(message) {
  const plain = { origin: plainOrigin(message.origin ?? missing('FailNext.origin')), import: message.import };
  return plain;
}

function plainUpgradeDriver(message) {
  const plain = { origin: plainOrigin(message.origin ?? missing('UpgradeDriver.origin')) };
  if (message.gpu != null) plain.gpu = message.gpu;
  if (message.driverUuid != null) plain.driverUuid = message.driverUuid;
  return plain;
}

function plainLoseDevice(message) {
  const plain = { origin: plainOrigin(message.origin ?? missing('LoseDevice.origin')), visited: message.visited, lost: message.lost.map((item) => plainOrigin(item)), payloads: message.payloads };
  if (message.gpu != null) plain.gpu = message.gpu;
  return plain;
}

function plainDevicePlace(message) {
  const plain = { device: message.device, gpu: message.gpu };
  return plain;
}

function plainTeardown(message) {
  const plain = { crashed: message.crashed, devices: message.devices.map((item) => plainDevicePlace(item)), done: message.done, payloads: message.payloads };
  return plain;
}

function plainEnvelope(message) {
  const plain = { version: message.version, type: message.type, payload: message.payload, to: message.to, from: message.from, replyTo: message.replyTo, callId: toNumber(message.callId), blobs: message.blobs };
  return plain;
}

function plainFault(message) {
  const plain = { code: message.code, message: message.message };
  return plain;
}

function plainOutsideImage(message) {
  const plain = { format: message.format, width: message.width, height: message.height, layers: message.layers, mipLevels: message.mipLevels };
  if (message.layout != null) plain.layout = plainExplicitLayout(message.layout);
  if (message.paddedAlpha != null) plain.paddedAlpha = message.paddedAlpha;
  return plain;
}

function plainCreateOutsideMemory(message) {
  const plain = { origin: plainOrigin(message.origin ?? missing('CreateOutsideMemory.origin')), id: message.id, handleType: message.handleType, keyedMutex: message.keyedMutex, usage: message.usage };
  if (message.size != null) plain.size = toNumber(message.size);
  if (message.image != null) plain.image = plainOutsideImage(message.image);
  if (message.adapter != null) plain.adapter = plainDeviceIdentity(message.adapter);
  if (message.name != null) plain.name = message.name;
  if (message.memoryTypeBits != null) plain.memoryTypeBits = message.memoryTypeBits;
  return plain;
}

function plainAccessMemory(message) {
  const plain = { origin: plainOrigin(message.origin ?? missing('AccessMemory.origin')), handle: message.handle, writes: message.writes, offset: toNumber(message.offset) };
  if (message.label != null) plain.label = message.label;
  if (message.size != null) plain.size = toNumber(message.size);
  if (message.rowPitch != null) plain.rowPitch = toNumber(message.rowPitch);
  return plain;
}

function plainRemoteAccess(message) {
  const plain = { call: plainAccessMemory(message.call ?? missing('RemoteAccess.call')), payload: message.payload, clock: message.clock.map((item) => plainKnownEvent(item)) };
  return plain;
}

function plainCreateOutsideSync(message) {
  const plain = { origin: plainOrigin(message.origin ?? missing('CreateOutsideSync.origin')), id: message.id, handleType: message.handleType, initialValue: message.initialValue };
  if (message.adapter != null) plain.adapter = plainDeviceIdentity(message.adapter);
  if (message.name != null) plain.name = message.name;
  return plain;
}

function plainSignalHandle(message) {
  const plain = { origin: plainOrigin(message.origin ?? missing('SignalHandle.origin')), handle: message.handle };
  if (message.value != null) plain.value = message.value;
  return plain;
}

function plainWaitForHandle(message) {
  const plain = { origin: plainOrigin(message.origin ?? missing('WaitForHandle.origin')), handle: message.handle };
  if (message.value != null) plain.value = message.value;
  if (message.timeout != null) plain.timeout = toNumber(message.timeout);
  if (message.writes != null) plain.writes = message.writes;
  if (message.available != null) plain.available = message.available;
  return plain;
}

function plainAcquireKeyedMutex(message) {
  const plain = { origin: plainOrigin(message.origin ?? missing('AcquireKeyedMutex.origin')), handle: message.handle, key: message.key };
  if (message.timeout != null) plain.timeout = toNumber(message.timeout);
  return plain;
}

function plainReleaseKeyedMutex(message) {
  const plain = { origin: plainOrigin(message.origin ?? missing('ReleaseKeyedMutex.origin')), handle: message.handle, key: message.key };
  return plain;
}

function plainCreateSyncobj(message) {
  const plain = { origin: plainOrigin(message.origin ?? missing('CreateSyncobj.origin')), id: message.id };
  return plain;
}

function plainTransferSyncFile(message) {
  const plain = { origin: plainOrigin(message.origin ?? missing('TransferSyncFile.origin')), import: message.import, handle: message.handle, syncFile: message.syncFile };
  if (message.writes != null) plain.writes = message.writes;
  if (message.value != null) plain.value = message.value;
  return plain;
}

function plainVideoCodecProfile(message) {
  const plain = { stdProfile: message.stdProfile, pictureLayout: message.pictureLayout, filmGrainSupport: message.filmGrainSupport };
  return plain;
}

function plainVideoProfileInfo(message) {
  const plain = { videoCodecOperation: message.videoCodecOperation, chromaSubsampling: message.chromaSubsampling, lumaBitDepth: message.lumaBitDepth, chromaBitDepth: message.chromaBitDepth };
  if (message.codec != null) plain.codec = plainVideoCodecProfile(message.codec);
  return plain;
}

function plainDrmFormatModifierInfo(message) {
  const plain = { modifier: message.modifier, sharingMode: message.sharingMode, queueFamilyIndexCount: message.queueFamilyIndexCount, queueFamilyIndices: message.queueFamilyIndices };
  return plain;
}

function plainGetImageFormatProperties(message) {
  const plain = { call: message.call, format: message.format, type: message.type, tiling: message.tiling, usage: message.usage, flags: message.flags, handleType: message.handleType, viewFormats: message.viewFormats, videoProfiles: message.videoProfiles.map((item) => plainVideoProfileInfo(item)), outputs: message.outputs };
  if (message.modifierInfo != null) plain.modifierInfo = plainDrmFormatModifierInfo(message.modifierInfo);
  if (message.imageViewType != null) plain.imageViewType = message.imageViewType;
  if (message.stencilUsage != null) plain.stencilUsage = message.stencilUsage;
  return plain;
}

function plainGetExternalBufferProperties(message) {
  const plain = { flags: message.flags, usage: message.usage, handleType: message.handleType };
  if (message.usage2 != null) plain.usage2 = message.usage2;
  return plain;
}

function plainGetExternalSemaphoreProperties(message) {
  const plain = { handleType: message.handleType, initialValue: message.initialValue };
  if (message.semaphoreType != null) plain.semaphoreType = message.semaphoreType;
  return plain;
}

function plainGetExternalFenceProperties(message) {
  const plain = { handleType: message.handleType };
  return plain;
}

function plainGetTimeDomains(message) {
  const plain = {  };
  if (message.count != null) plain.count = message.count;
  return plain;
}

function plainGetFormatProperties(message) {
  const plain = { format: message.format };
  return plain;
}

function plainGetDeviceProperties(message) {
  const plain = { structure: message.structure };
  return plain;
}

function plainCapabilityQuery(message) {
  const plain = {  };
  if (message.image != null) plain.image = plainGetImageFormatProperties(message.image);
  if (message.buffer != null) plain.buffer = plainGetExternalBufferProperties(message.buffer);
  if (message.semaphore != null) plain.semaphore = plainGetExternalSemaphoreProperties(message.semaphore);
  if (message.fence != null) plain.fence = plainGetExternalFenceProperties(message.fence);
  if (message.timeDomains != null) plain.timeDomains = plainGetTimeDomains(message.timeDomains);
  if (message.format != null) plain.format = plainGetFormatProperties(message.format);
  if (message.device != null) plain.device = plainGetDeviceProperties(message.device);
  return plain;
}

function plainQueryDevice(message) {
  const plain = { queries: message.queries.map((item) => plainCapabilityQuery(item)) };
  return plain;
}

function plainViolation(message) {
  const plain = { code: message.code, vuids: message.vuids, message: message.message };
  return plain;
}

function plainImageProperties(message) {
  const plain = { width: message.width, height: message.height, depth: message.depth, maxMipLevels: message.maxMipLevels, maxArrayLayers: message.maxArrayLayers, sampleCounts: message.sampleCounts, maxResourceSize: message.maxResourceSize };
  return plain;
}

function plainImageOutputs(message) {
  const plain = {  };
  if (message.combinedImageSamplerDescriptorCount != null) plain.combinedImageSamplerDescriptorCount = message.combinedImageSamplerDescriptorCount;
  if (message.androidHardwareBufferUsage != null) plain.androidHardwareBufferUsage = message.androidHardwareBufferUsage;
  if (message.optimalDeviceAccess != null) plain.optimalDeviceAccess = message.optimalDeviceAccess;
  if (message.identicalMemoryLayout != null) plain.identicalMemoryLayout = message.identicalMemoryLayout;
  if (message.filterCubic != null) plain.filterCubic = message.filterCubic;
  if (message.filterCubicMinmax != null) plain.filterCubicMinmax = message.filterCubicMinmax;
  if (message.supportsTextureGatherLodBias != null) plain.supportsTextureGatherLodBias = message.supportsTextureGatherLodBias;
  return plain;
}

function plainExternalProperties(message) {
  const plain = { features: message.features, exportFromImportedHandleTypes: message.exportFromImportedHandleTypes, compatibleHandleTypes: message.compatibleHandleTypes };
  return plain;
}

function plainModifierFeatures(message) {
  const plain = { modifier: message.modifier, planeCount: message.planeCount, features: message.features };
  return plain;
}

function plainFormatFeatures(message) {
  const plain = { linear: message.linear, optimal: message.optimal, buffer: message.buffer, modifiers: message.modifiers.map((item) => plainModifierFeatures(item)), hasFlags2: message.hasFlags2 };
  return plain;
}

function plainIdProperties(message) {
  const plain = { deviceNodeMask: message.deviceNodeMask };
  if (message.deviceUuid != null) plain.deviceUuid = message.deviceUuid;
  if (message.driverUuid != null) plain.driverUuid = message.driverUuid;
  if (message.deviceLuid != null) plain.deviceLuid = message.deviceLuid;
  return plain;
}

function plainDriverProperties(message) {
  const plain = {  };
  if (message.driverId != null) plain.driverId = message.driverId;
  if (message.driverName != null) plain.driverName = message.driverName;
  if (message.driverInfo != null) plain.driverInfo = message.driverInfo;
  if (message.conformanceVersion != null) plain.conformanceVersion = message.conformanceVersion;
  return plain;
}

function plainGroupedDevice(message) {
  const plain = { deviceName: message.deviceName };
  if (message.deviceUuid != null) plain.deviceUuid = message.deviceUuid;
  return plain;
}

function plainGroupProperties(message) {
  const plain = { physicalDevices: message.physicalDevices.map((item) => plainGroupedDevice(item)), subsetAllocation: message.subsetAllocation };
  return plain;
}

function plainCapabilityAnswer(message) {
  const plain = { result: message.result, provenance: message.provenance, violations: message.violations.map((item) => plainViolation(item)), timeDomains: message.timeDomains };
  if (message.reason != null) plain.reason = message.reason;
  if (message.image != null) plain.image = plainImageProperties(message.image);
  if (message.outputs != null) plain.outputs = plainImageOutputs(message.outputs);
  if (message.external != null) plain.external = plainExternalProperties(message.external);
  if (message.format != null) plain.format = plainFormatFeatures(message.format);
  if (message.id != null) plain.id = plainIdProperties(message.id);
  if (message.driver != null) plain.driver = plainDriverProperties(message.driver);
  if (message.group != null) plain.group = plainGroupProperties(message.group);
  if (message.borrowedFrom != null) plain.borrowedFrom = message.borrowedFrom;
  return plain;
}

function plainDeviceAnswers(message) {
  const plain = { answers: message.answers.map((item) => plainCapabilityAnswer(item)), order: message.order };
  return plain;
}

function plainCreateSyncPayload(message) {
  const plain = { call: plainCreateSync(message.call ?? missing('CreateSyncPayload.call')), identity: plainDeviceIdentity(message.identity ?? missing('CreateSyncPayload.identity')) };
  return plain;
}

function plainExportSyncPayload(message) {
  const plain = { call: plainExportSync(message.call ?? missing('ExportSyncPayload.call')), exportFromImported: message.exportFromImported, mayGiveMinusOne: message.mayGiveMinusOne };
  return plain;
}

function plainImportSyncPayload(message) {
  const plain = { call: plainImportSync(message.call ?? missing('ImportSyncPayload.call')), findings: message.findings.map((item) => plainFinding(item)) };
  return plain;
}

function plainQueueSubmission(message) {
  const plain = { call: plainSubmit(message.call ?? missing('QueueSubmission.call')), family: message.family, index: message.index, identity: plainDeviceIdentity(message.identity ?? missing('QueueSubmission.identity')), users: message.users, findings: message.findings.map((item) => plainFinding(item)), implicitSync: message.implicitSync, implicitTransfers: message.implicitTransfers, mutexPayloads: message.mutexPayloads, maxDifference: message.maxDifference };
  if (message.sparseBind != null) plain.sparseBind = plainBindPayload(message.sparseBind);
  return plain;
}

function plainRetireObject(message) {
  const plain = { origin: plainOrigin(message.origin ?? missing('RetireObject.origin')), name: message.name, kind: message.kind, id: message.id };
  if (message.payload != null) plain.payload = message.payload;
  return plain;
}

function plainAdvanceQueue(message) {
  const plain = { origin: plainOrigin(message.origin ?? missing('AdvanceQueue.origin')) };
  if (message.queue != null) plain.queue = message.queue;
  return plain;
}

function plainShutDownHost(message) {
  const plain = {  };
  return plain;
}

function plainWaiter(message) {
  const plain = { agent: plainAgent(message.agent ?? missing('Waiter.agent')), at: plainOrigin(message.at ?? missing('Waiter.at')), what: message.what, on: message.on.map((item) => plainAgent(item)), vuids: message.vuids };
  return plain;
}

function plainHostReport(message) {
  const plain = { findings: message.findings.map((item) => plainFinding(item)), waiters: message.waiters.map((item) => plainWaiter(item)) };
  return plain;
}

function plainCreateSync(message) {
  const plain = { origin: plainOrigin(message.origin ?? missing('CreateSync.origin')), id: message.id, type: message.type, exportTypes: message.exportTypes, initialValue: message.initialValue };
  if (message.name != null) plain.name = message.name;
  return plain;
}

function plainExportSync(message) {
  const plain = { origin: plainOrigin(message.origin ?? missing('ExportSync.origin')), id: message.id, object: message.object, fence: message.fence, handleType: message.handleType };
  if (message.via != null) plain.via = message.via;
  return plain;
}

function plainImportSync(message) {
  const plain = { origin: plainOrigin(message.origin ?? missing('ImportSync.origin')), object: message.object, fence: message.fence, handleType: message.handleType, temporary: message.temporary };
  if (message.handle != null) plain.handle = message.handle;
  if (message.name != null) plain.name = message.name;
  if (message.via != null) plain.via = message.via;
  return plain;
}

function plainSyncPoint(message) {
  const plain = { object: message.object };
  if (message.value != null) plain.value = message.value;
  if (message.stages != null) plain.stages = message.stages;
  return plain;
}

function plainCommand(message) {
  const plain = { kind: message.kind, resource: message.resource, instances: message.instances };
  if (message.part != null) plain.part = plainResourcePart(message.part);
  if (message.stages != null) plain.stages = message.stages;
  if (message.dstStages != null) plain.dstStages = message.dstStages;
  if (message.oldLayout != null) plain.oldLayout = message.oldLayout;
  if (message.newLayout != null) plain.newLayout = message.newLayout;
  if (message.queueFamily != null) plain.queueFamily = message.queueFamily;
  if (message.unmodified != null) plain.unmodified = message.unmodified;
  if (message.label != null) plain.label = message.label;
  if (message.rowPitch != null) plain.rowPitch = toNumber(message.rowPitch);
  if (message.possible != null) plain.possible = message.possible;
  if (message.id != null) plain.id = message.id;
  if (message.swizzle != null) plain.swizzle = message.swizzle;
  if (message.ifForeign != null) plain.ifForeign = plainFinding(message.ifForeign);
  return plain;
}

function plainSparseBind(message) {
  const plain = { resource: message.resource, memory: message.memory, memoryOffset: toNumber(message.memoryOffset) };
  if (message.part != null) plain.part = plainResourcePart(message.part);
  return plain;
}

function plainGetQueue(message) {
  const plain = { origin: plainOrigin(message.origin ?? missing('GetQueue.origin')), id: message.id, flags: message.flags, index: message.index };
  if (message.family != null) plain.family = message.family;
  return plain;
}

function plainMutexKey(message) {
  const plain = { memory: message.memory, key: message.key };
  if (message.timeout != null) plain.timeout = toNumber(message.timeout);
  return plain;
}

function plainFenceValues(message) {
  const plain = { waits: message.waits, signals: message.signals };
  return plain;
}

function plainSubmit(message) {
  const plain = { origin: plainOrigin(message.origin ?? missing('Submit.origin')), waits: message.waits.map((item) => plainSyncPoint(item)), commands: message.commands.map((item) => plainCommand(item)), signals: message.signals.map((item) => plainSyncPoint(item)), acquireKeys: message.acquireKeys.map((item) => plainMutexKey(item)), releaseKeys: message.releaseKeys.map((item) => plainMutexKey(item)) };
  if (message.queue != null) plain.queue = message.queue;
  if (message.fence != null) plain.fence = message.fence;
  if (message.sparseBind != null) plain.sparseBind = plainSparseBind(message.sparseBind);
  if (message.fenceValues != null) plain.fenceValues = plainFenceValues(message.fenceValues);
  if (message.group != null) plain.group = plainGroupSubmit(message.group);
  return plain;
}

function plainHostWait(message) {
  const plain = { origin: plainOrigin(message.origin ?? missing('HostWait.origin')), points: message.points.map((item) => plainSyncPoint(item)) };
  if (message.timeout != null) plain.timeout = toNumber(message.timeout);
  if (message.any != null) plain.any = message.any;
  if (message.queue != null) plain.queue = message.queue;
  return plain;
}

function plainGetSyncStatus(message) {
  const plain = { origin: plainOrigin(message.origin ?? missing('GetSyncStatus.origin')), point: plainSyncPoint(message.point ?? missing('GetSyncStatus.point')), polls: message.polls };
  if (message.awaitsSignal != null) plain.awaitsSignal = message.awaitsSignal;
  return plain;
}

function plainSignalSemaphore(message) {
  const plain = { origin: plainOrigin(message.origin ?? missing('SignalSemaphore.origin')), semaphore: message.semaphore, value: message.value };
  if (message.maxDifference != null) plain.maxDifference = message.maxDifference;
  return plain;
}

function plainResetFence(message) {
  const plain = { origin: plainOrigin(message.origin ?? missing('ResetFence.origin')), fence: message.fence };
  return plain;
}

function plainScheduleRange(message) {
  const plain = { scenario: message.scenario, first: message.first, end: message.end };
  return plain;
}

function plainPlaySchedules(message) {
  const plain = { scenarios: message.scenarios, seed: message.seed, ranges: message.ranges.map((item) => plainScheduleRange(item)) };
  return plain;
}

function plainStruckFault(message) {
  const plain = { kind: message.kind, call: message.call };
  return plain;
}

function plainPlayedSchedule(message) {
  const plain = { findings: message.findings.map((item) => plainFinding(item)), turns: message.turns, faults: message.faults.map((item) => plainStruckFault(item)) };
  return plain;
}

function plainRankedSchedule(message) {
  const plain = { index: message.index, rank: message.rank, played: plainPlayedSchedule(message.played ?? missing('RankedSchedule.played')) };
  return plain;
}

function plainSightings(message) {
  const plain = { count: message.count, first: message.first };
  return plain;
}

function plainScheduleTally(message) {
  const plain = { tried: message.tried, failed: message.failed, sightings: message.sightings.map((item) => plainSightings(item)), seconds: message.seconds };
  if (message.best != null) plain.best = plainRankedSchedule(message.best);
  return plain;
}

function plainSchedulesPlayed(message) {
  const plain = { tallies: message.tallies.map((item) => plainScheduleTally(item)) };
  return plain;
}

function plainSweepAxis(message) {
  const plain = { name: message.name, values: message.values };
  return plain;
}

function plainSweepSpace(message) {
  const plain = { section: message.section, axes: message.axes.map((item) => plainSweepAxis(item)) };
  return plain;
}

function plainSweepRange(message) {
  const plain = { profile: message.profile, space: message.space, first: toNumber(message.first), end: toNumber(message.end) };
  return plain;
}

function plainSweepBlock(message) {
  const plain = { range: plainSweepRange(message.range ?? missing('SweepBlock.range')), supported: message.supported, assumed: message.assumed, digest: message.digest, data: message.data, version: message.version };
  return plain;
}

function plainStartSweep(message) {
  const plain = { spaces: message.spaces.map((item) => plainSweepSpace(item)), ranges: message.ranges.map((item) => plainSweepRange(item)), batchBlocks: message.batchBlocks, window: message.window, batchWork: message.batchWork, loans: message.loans.map((item) => plainSweepLoan(item)) };
  return plain;
}

function plainSweepLoan(message) {
  const plain = { profile: message.profile, answers: message.answers };
  return plain;
}

function plainEvaluateBatch(message) {
  const plain = { ranges: message.ranges.map((item) => plainSweepRange(item)), spaces: message.spaces.map((item) => plainSweepSpace(item)) };
  return plain;
}

function plainBatchEvaluated(message) {
  const plain = { batch: message.batch, blocks: message.blocks.map((item) => plainSweepBlock(item)) };
  return plain;
}

function plainBatchFailed(message) {
  const plain = { batch: message.batch, reason: message.reason };
  return plain;
}

function plainAcknowledgeBatch(message) {
  const plain = { batch: message.batch };
  return plain;
}

function plainCancelSweep(message) {
  const plain = {  };
  return plain;
}

function plainSweepEnded(message) {
  const plain = { ending: message.ending, reason: message.reason };
  return plain;
}

function plainTraceEvent(message) {
  const plain = { kind: message.kind };
  if (message.payload != null) plain.payload = message.payload;
  if (message.name != null) plain.name = message.name;
  if (message.detail != null) plain.detail = message.detail;
  if (message.call != null) plain.call = message.call;
  if (message.queue != null) plain.queue = message.queue;
  return plain;
}

function plainTakeTrace(message) {
  const plain = {  };
  return plain;
}

function plainHostTrace(message) {
  const plain = { events: message.events.map((item) => plainTraceEvent(item)) };
  return plain;
}

export const toPlain = {
  BootHost: plainBootHost,
  DeviceIdentity: plainDeviceIdentity,
  CreateMemoryPayload: plainCreateMemoryPayload,
  ExportMemoryPayload: plainExportMemoryPayload,
  Allocation: plainAllocation,
  SparseRange: plainSparseRange,
  BindPayload: plainBindPayload,
  FindHandleLayout: plainFindHandleLayout,
  DescribeMemoryHandle: plainDescribeMemoryHandle,
  ImportMemoryPayload: plainImportMemoryPayload,
  RemoteAddress: plainRemoteAddress,
  RelayMessage: plainRelayMessage,
  SummariseHost: plainSummariseHost,
  HostSummary: plainHostSummary,
  TimelineValue: plainTimelineValue,
  ShiftTimelines: plainShiftTimelines,
  GroupMember: plainGroupMember,
  DeviceGroup: plainDeviceGroup,
  GpuList: plainGpuList,
  MemoryInstances: plainMemoryInstances,
  GroupBinding: plainGroupBinding,
  GroupSubmit: plainGroupSubmit,
  EnumerateGroups: plainEnumerateGroups,
  GetPeerMemoryFeatures: plainGetPeerMemoryFeatures,
  Origin: plainOrigin,
  Fact: plainFact,
  FailedShare: plainFailedShare,
  Finding: plainFinding,
  Agent: plainAgent,
  KnownEvent: plainKnownEvent,
  Wait: plainWait,
  Outcome: plainOutcome,
  PlaneLayout: plainPlaneLayout,
  ExplicitLayout: plainExplicitLayout,
  ImageCreateInfo: plainImageCreateInfo,
  BufferCreateInfo: plainBufferCreateInfo,
  HandleTypeSupport: plainHandleTypeSupport,
  DriverAnswer: plainDriverAnswer,
  ResourceDescription: plainResourceDescription,
  Rectangle: plainRectangle,
  ResourcePart: plainResourcePart,
  CreateImage: plainCreateImage,
  CreateBuffer: plainCreateBuffer,
  MemoryAllocateInfo: plainMemoryAllocateInfo,
  AllocateMemory: plainAllocateMemory,
  ImportMemory: plainImportMemory,
  BindMemory: plainBindMemory,
  ExportMemory: plainExportMemory,
  MemoryHandleProperties: plainMemoryHandleProperties,
  GetMemoryProperties: plainGetMemoryProperties,
  GetImageLayout: plainGetImageLayout,
  DestroyObject: plainDestroyObject,
  CreateImageView: plainCreateImageView,
  UseMapping: plainUseMapping,
  UseMappedPayload: plainUseMappedPayload,
  RoutedEnvelope: plainRoutedEnvelope,
  Bundle: plainBundle,
  PlugGpu: plainPlugGpu,
  ProcessDriver: plainProcessDriver,
  OpenDevice: plainOpenDevice,
  DeviceCreated: plainDeviceCreated,
  MemoryImported: plainMemoryImported,
  MemoryHandleDescribed: plainMemoryHandleDescribed,
  FreedMemory: plainFreedMemory,
  ObjectRefused: plainObjectRefused,
  ReclaimMemory: plainReclaimMemory,
  StartProcess: plainStartProcess,
  NameList: plainNameList,
  CreateInstance: plainCreateInstance,
  GpuChoice: plainGpuChoice,
  CreateDevice: plainCreateDevice,
  EndProcess: plainEndProcess,
  AllocateHost: plainAllocateHost,
  DuplicateHandle: plainDuplicateHandle,
  LimitDescriptors: plainLimitDescriptors,
  SendHandles: plainSendHandles,
  ReceiveHandles: plainReceiveHandles,
  CloseHandle: plainCloseHandle,
  StartThread: plainStartThread,
  EndThread: plainEndThread,
  JoinThread: plainJoinThread,
  FailNext: plainFailNext,
  UpgradeDriver: plainUpgradeDriver,
  LoseDevice: plainLoseDevice,
  DevicePlace: plainDevicePlace,
  Teardown: plainTeardown,
  Envelope: plainEnvelope,
  Fault: plainFault,
  OutsideImage: plainOutsideImage,
  CreateOutsideMemory: plainCreateOutsideMemory,
  AccessMemory: plainAccessMemory,
  RemoteAccess: plainRemoteAccess,
  CreateOutsideSync: plainCreateOutsideSync,
  SignalHandle: plainSignalHandle,
  WaitForHandle: plainWaitForHandle,
  AcquireKeyedMutex: plainAcquireKeyedMutex,
  ReleaseKeyedMutex: plainReleaseKeyedMutex,
  CreateSyncobj: plainCreateSyncobj,
  TransferSyncFile: plainTransferSyncFile,
  VideoCodecProfile: plainVideoCodecProfile,
  VideoProfileInfo: plainVideoProfileInfo,
  DrmFormatModifierInfo: plainDrmFormatModifierInfo,
  GetImageFormatProperties: plainGetImageFormatProperties,
  GetExternalBufferProperties: plainGetExternalBufferProperties,
  GetExternalSemaphoreProperties: plainGetExternalSemaphoreProperties,
  GetExternalFenceProperties: plainGetExternalFenceProperties,
  GetTimeDomains: plainGetTimeDomains,
  GetFormatProperties: plainGetFormatProperties,
  GetDeviceProperties: plainGetDeviceProperties,
  CapabilityQuery: plainCapabilityQuery,
  QueryDevice: plainQueryDevice,
  Violation: plainViolation,
  ImageProperties: plainImageProperties,
  ImageOutputs: plainImageOutputs,
  ExternalProperties: plainExternalProperties,
  ModifierFeatures: plainModifierFeatures,
  FormatFeatures: plainFormatFeatures,
  IdProperties: plainIdProperties,
  DriverProperties: plainDriverProperties,
  GroupedDevice: plainGroupedDevice,
  GroupProperties: plainGroupProperties,
  CapabilityAnswer: plainCapabilityAnswer,
  DeviceAnswers: plainDeviceAnswers,
  CreateSyncPayload: plainCreateSyncPayload,
  ExportSyncPayload: plainExportSyncPayload,
  ImportSyncPayload: plainImportSyncPayload,
  QueueSubmission: plainQueueSubmission,
  RetireObject: plainRetireObject,
  AdvanceQueue: plainAdvanceQueue,
  ShutDownHost: plainShutDownHost,
  Waiter: plainWaiter,
  HostReport: plainHostReport,
  CreateSync: plainCreateSync,
  ExportSync: plainExportSync,
  ImportSync: plainImportSync,
  SyncPoint: plainSyncPoint,
  Command: plainCommand,
  SparseBind: plainSparseBind,
  GetQueue: plainGetQueue,
  MutexKey: plainMutexKey,
  FenceValues: plainFenceValues,
  Submit: plainSubmit,
  HostWait: plainHostWait,
  GetSyncStatus: plainGetSyncStatus,
  SignalSemaphore: plainSignalSemaphore,
  ResetFence: plainResetFence,
  ScheduleRange: plainScheduleRange,
  PlaySchedules: plainPlaySchedules,
  StruckFault: plainStruckFault,
  PlayedSchedule: plainPlayedSchedule,
  RankedSchedule: plainRankedSchedule,
  Sightings: plainSightings,
  ScheduleTally: plainScheduleTally,
  SchedulesPlayed: plainSchedulesPlayed,
  SweepAxis: plainSweepAxis,
  SweepSpace: plainSweepSpace,
  SweepRange: plainSweepRange,
  SweepBlock: plainSweepBlock,
  StartSweep: plainStartSweep,
  SweepLoan: plainSweepLoan,
  EvaluateBatch: plainEvaluateBatch,
  BatchEvaluated: plainBatchEvaluated,
  BatchFailed: plainBatchFailed,
  AcknowledgeBatch: plainAcknowledgeBatch,
  CancelSweep: plainCancelSweep,
  SweepEnded: plainSweepEnded,
  TraceEvent: plainTraceEvent,
  TakeTrace: plainTakeTrace,
  HostTrace: plainHostTrace,
};
