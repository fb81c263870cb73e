export type Severity = 'error' | 'warning';

interface Entry {
  severity: Severity;
  meaning: string;
}

const error = (meaning: string): Entry => ({ severity: 'error', meaning });
const warning = (meaning: string): Entry => ({ severity: 'warning', meaning });

/** Every finding code, with its usual severity. Each has its cause and remedy in explanations.ts. */
export const findingCatalog = {
  'device-uuid-mismatch': error('A handle that is tied to its GPU was imported on another one.'),
  'driver-uuid-mismatch': error('A handle that is tied to its driver build was imported by another one.'),
  'device-uuid-collision': warning(
    'Two GPUs report one deviceUUID, so comparing UUIDs cannot tell whether a handle may pass between them.',
  ),
  'device-luid-mismatch': error('A Direct3D object was imported on another GPU than its adapter.'),
  'uuid-unknown': warning('A UUID that must match is missing from the report, so the match could not be checked.'),
  'cross-host-handle': error('A handle was sent to another machine, where it means nothing.'),
  'invalid-handle': error('A handle was closed, consumed by an import, dangling, or of another type.'),
  'handle-leak': warning('An owning handle was still open when its process ended.'),
  'extension-not-present': error('An extension was asked of an instance or device that does not offer it.'),
  'extension-dependency': error('An extension was enabled without what it depends on, or with one that it excludes.'),
  'extension-not-enabled': error('A call uses a version or extension that its process has not enabled.'),
  'feature-not-present': error('A feature was asked of a device that does not offer it.'),
  'feature-not-enabled': error('A call uses a feature that its process has not enabled.'),
  'os-mismatch': warning("A GPU's profile comes from another operating system than its host's."),
  'invalid-object': error('A Vulkan object was used after it was destroyed, or was never created.'),
  'unsupported-image': error('The device cannot create an image with these parameters.'),
  'invalid-image': error('The parameters of an image contradict each other or pass a limit.'),
  'invalid-buffer': error('The parameters of a buffer contradict each other or pass a limit.'),
  'unsupported-handle-type': error('The device or its system cannot export or import this handle type here.'),
  'invalid-allocation': error('The size, memory type or dedicated resource of an allocation is not allowed.'),
  'dedicated-allocation-required': error('The driver needs memory that is dedicated to this one resource.'),
  'invalid-bind': error('This resource cannot be bound to this memory.'),
  'invalid-export': error('The object was not made for this export, or is in no state for it.'),
  'import-mismatch': error('An import differs from its export in something that must be equal.'),
  'memory-type-not-allowed': error('The handle cannot be imported into this memory type.'),
  'unshared-host-pointer': warning('A host pointer was sent to another process, and is not a shared mapping.'),
  'invalid-host-pointer': error('A host pointer is misaligned, too short, or imported in a way that it cannot be.'),
  'invalid-import': error('A semaphore or fence payload cannot be imported in this way.'),
  'invalid-semaphore': error('A binary semaphore is used as a timeline, or a timeline as a binary semaphore.'),
  'invalid-signal': error('A semaphore or fence is signalled while it may still be, or a timeline value may fall.'),
  'invalid-keyed-mutex': error(
    'A keyed mutex does not exist, is acquired twice, or is released by one that does not hold it.',
  ),
  'keyed-mutex-timeout': error('A submission gave up waiting for a keyed mutex.'),
  'wait-before-signal': error('A wait for a binary semaphore can be submitted before its signal is.'),
  'object-in-use': error('An object is destroyed, reset or imported into while a submission may still use it.'),
  'data-race': error('Two uses of the same memory are not ordered, and one of them changes it.'),
  'missing-ownership-transfer': error(
    'Memory changes hands without one release by its owner, and then one acquire that matches it.',
  ),
  'wrong-content': error(
    'A read does not find the content that it names, or an importer lays the memory out differently.',
  ),
  'wrong-layout': error('A barrier names a layout that the image is not in, or cannot have.'),
  'invalid-device-group': error('A device group, mask, index or region does not fit the GPUs of its logical device.'),
  'device-group-mismatch': error(
    'Memory is imported on other GPUs, or with another device mask, than it was allocated with.',
  ),
  'peer-memory-unsupported': error("A GPU uses another GPU's memory in a way that their group does not allow."),
  'invalid-queue': error('A queue or queue family does not exist, or cannot do what is asked of it.'),
  'invalid-range': error('A range, level, layer or aspect is not part of its resource.'),
  'invalid-mapping': error('Memory is mapped, flushed or used through a mapping in a way that it cannot be.'),
  'missing-flush': error('What the host wrote to non-coherent memory is used without a flush.'),
  'missing-invalidate': error('The host reads non-coherent memory that it has not invalidated since the last write.'),
  'padding-as-alpha': warning('The padding of a format such as XRGB8888 is sampled as alpha.'),
  'unsupported-by-api': error('CUDA, OpenGL or VA-API has no such call, or does not take this handle type.'),
  'internal-error': error('vkfarm itself failed on a call, so the verdict is incomplete.'),
  deadlock: error('Something waits for an event that can never happen.'),
  'unexpected-result': error('A valid call failed, or a call did not give the result that its step expects.'),
} as const satisfies Record<string, Entry>;

export type FindingCode = keyof typeof findingCatalog;
