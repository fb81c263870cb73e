import type { FindingCode } from './catalog.js';

export interface Explanation {
  /** How programs come to make the mistake. */
  cause: string;
  remedy: string;
}

/** What `vkfarm explain` and docs/findings.md say of each code. A code without an entry does not compile. */
export const explanations: Record<FindingCode, Explanation> = {
  'device-uuid-mismatch': {
    cause:
      'Each process picked its own GPU, often "the first one" of lists that are ordered differently. An opaque handle describes memory in a way that only its own GPU understands.',
    remedy:
      "Send the exporter's deviceUUID with the handle, and pick the physical device that reports it. To cross GPUs, use DMA_BUF with a modifier that both support, or host memory.",
  },
  'driver-uuid-mismatch': {
    cause:
      'The processes load different drivers or builds: one runs in a container or sandbox, two drivers serve one GPU, or the driver was upgraded between their starts.',
    remedy:
      'Compare driverUUID before importing, and load the same build in both. Otherwise use a handle type that is not tied to the driver, such as DMA_BUF or SYNC_FD.',
  },
  'device-uuid-collision': {
    cause: 'A driver derives the UUID from the model alone, or a report lists one GPU twice.',
    remedy: 'Tell the GPUs apart by something else too, such as the PCI address, the DRM node or the LUID.',
  },
  'uuid-unknown': {
    cause: 'The report is a summary, predates Vulkan 1.1, or has had its UUIDs removed.',
    remedy: 'Use a full report or a capture, or give deviceUUID and driverUUID in the scenario.',
  },
  'cross-host-handle': {
    cause: "A handle is an entry in one kernel's tables. Equal UUIDs on two machines do not change that.",
    remedy: 'Copy the content over the network, or export an RDMA address.',
  },
  'invalid-handle': {
    cause:
      'A successful import takes over a file descriptor or Zircon handle, so it cannot be used or closed again. A KMT handle or host pointer dies with its owner. Or the import names another type than the export did.',
    remedy: 'Duplicate a descriptor for each import, keep the owner alive, and send the handle type with the handle.',
  },
  'handle-leak': {
    cause:
      'Sending a handle leaves the sender its own, a failed import does not take it, and no import takes an NT handle. An open handle keeps its payload alive.',
    remedy: 'Close the handle after sending it, after a failed import, and after any import that does not consume it.',
  },
  'extension-not-present': {
    cause: 'The extension belongs to another system or driver, or is in the wrong one of the two lists.',
    remedy:
      'Enumerate the extensions first, and fall back where one is missing. `vkfarm devices DEVICE` describes a device.',
  },
  'extension-dependency': {
    cause: 'An extension builds on others, which must be enabled too unless the Vulkan version in use includes them.',
    remedy: 'Enable what the finding names, or ask for a newer apiVersion. Of two that exclude each other, keep one.',
  },
  'extension-not-enabled': {
    cause: 'That a device offers an extension is not enough: the process must list it when it creates the device.',
    remedy: "Add the extension to the process's list, or raise its apiVersion.",
  },
  'invalid-object': {
    cause: 'An earlier step destroyed the object, or the step that should have created it failed.',
    remedy: 'Destroy an object after its last use, and check the result of the call that creates it.',
  },
  'unsupported-image': {
    cause:
      'Support depends on format, tiling, modifier, usage, flags and handle type together. Shareable and linear images allow less than ordinary ones.',
    remedy:
      'Ask with `vkfarm query image`, which says what is lacking. Then drop that usage, or change the format or tiling.',
  },
  'invalid-image': {
    cause:
      "The extent, levels, layers, samples, flags or layout break a rule of image creation, or the device's limits.",
    remedy: 'Change the parameter that the finding names. `vkfarm query image` gives the limits.',
  },
  'invalid-buffer': {
    cause: 'The size, usage, flags or handle types break a rule of buffer creation.',
    remedy: 'Change the parameter that the finding names. `vkfarm query buffer` says which handle types go together.',
  },
  'unsupported-handle-type': {
    cause:
      'Each handle type belongs to certain systems and commands, and a driver may support it in one direction only, or for some objects only.',
    remedy: 'Ask both devices with `vkfarm query`, and pick a type that one exports and the other imports.',
  },
  'invalid-allocation': {
    cause:
      'The allocation was not derived from the memory requirements of its resource, or from the properties of its handle.',
    remedy: 'Take the size and memory type from those queries, and dedicate memory to one resource that allows it.',
  },
  'dedicated-allocation-required': {
    cause:
      'Some drivers and handle types keep the layout of a resource with its memory, so shared memory can hold that resource alone. Code that works on one vendor often skips the check.',
    remedy: 'Allocate and import with `dedicated: true` (VkMemoryDedicatedAllocateInfo), in both processes.',
  },
  'invalid-bind': {
    cause:
      "The memory's type, size, offset, dedication or handle types do not suit the resource, or the resource is already bound.",
    remedy: "Create the resource with the memory's handle type, and follow its memory requirements. Bind it once.",
  },
  'invalid-export': {
    cause:
      'The handle type was not declared when the object was made, an NT handle was exported twice, or the object is not in the state that this type needs.',
    remedy:
      'List the type under `export` at creation. Export an NT handle once and duplicate it. Submit the signal before exporting a SYNC_FD.',
  },
  'import-mismatch': {
    cause: 'An opaque handle carries no description, so the importer guessed, or worked the values out for itself.',
    remedy:
      "Send the exporter's size, memory type, dedication and creation parameters with the handle, and use them unchanged.",
  },
  'device-luid-mismatch': {
    cause: 'Direct3D and Vulkan list GPUs in their own orders, and each side took its first or its fastest.',
    remedy: "Pick the physical device whose deviceLUID equals the adapter's AdapterLuid.",
  },
  'feature-not-present': {
    cause: 'The feature was enabled without asking vkGetPhysicalDeviceFeatures2 first.',
    remedy: 'Enable only what the device reports, and keep another path for the rest.',
  },
  'feature-not-enabled': {
    cause: 'Enabling an extension does not enable its features.',
    remedy: "Chain the feature to VkDeviceCreateInfo: add it to the process's `features`.",
  },
  'os-mismatch': {
    cause: "A profile describes one system's driver, with that system's handle types and limits.",
    remedy: "Correct the host's `os`, or use a profile from that system.",
  },
  'unshared-host-pointer': {
    cause: 'An address means nothing in another process, unless both map the same shared memory.',
    remedy: 'Allocate from a memfd, shm_open or a file mapping, and say `shared: true` in `allocateHost`.',
  },
  'memory-type-not-allowed': {
    cause: 'The memory type was chosen for the resource alone. The handle narrows the choice further.',
    remedy: "Query the handle's properties, and pick a type that is in both its memoryTypeBits and the resource's.",
  },
  'invalid-host-pointer': {
    cause: 'The memory comes from an ordinary allocator, which does not align it as the driver needs.',
    remedy: 'Align both the address and the size to minImportedHostPointerAlignment, and import without dedication.',
  },
  'invalid-import': {
    cause:
      'A sync file is a copy of one signal, so it fits only a binary semaphore or a fence, and only until the next wait or reset. A timeline is the opposite: it can only replace a payload for good.',
    remedy:
      'Import SYNC_FD with temporary: true, once for each signal. Import a timeline permanently, as an opaque handle or a D3D12 fence.',
  },
  'invalid-semaphore': {
    cause: 'Only a timeline has values, and only a timeline can be signalled or waited for on the host.',
    remedy:
      'Create the semaphore with type: timeline and give each wait and signal a value, or use a fence for the host.',
  },
  'invalid-signal': {
    cause:
      'A binary semaphore holds one signal until a wait takes it, and a fence holds one until it is reset. A timeline only rises, which two signals that nothing orders cannot promise.',
    remedy: 'Wait or reset between two signals. Order the signals of a timeline, or give each signaller its own.',
  },
  'invalid-keyed-mutex': {
    cause:
      'Only a Direct3D 11 texture that was created with a keyed mutex has one, and each acquire is followed by one release on the same device.',
    remedy:
      'Create the texture with the flag, import it as D3D11_TEXTURE or D3D11_TEXTURE_KMT, and pair each acquire with a release.',
  },
  'keyed-mutex-timeout': {
    cause:
      'A keyed mutex opens only to the key that it was last released with. It was released with another key, or is still held.',
    remedy: 'Acquire with the key that the finding says was released. A new mutex has key 0.',
  },
  'wait-before-signal': {
    cause:
      'A wait for a binary semaphore may only be submitted once its signal has been, along with every signal that this one depends on. Across processes, a driver may lose the device or skip the wait.',
    remedy:
      'Tell the waiter in a message that the signal has been submitted, or use a timeline, which can be waited for in advance.',
  },
  'object-in-use': {
    cause:
      'A submit returns before the GPU has done the work. Nothing that this process has waited for shows that the work is finished, even if it was in this run.',
    remedy: 'Wait for a fence or a timeline value that the submission signals, or for the queue to be idle.',
  },
  'data-race': {
    cause:
      'No chain of semaphores, fences and messages leads from one use to the other. A message sent after a submit says that the work is queued, not that it is done.',
    remedy:
      'Signal a semaphore after the first use and wait for it before the second, or wait for a fence before sending the message. A buffer that is reused needs this in both directions.',
  },
  'missing-ownership-transfer': {
    cause:
      'Shared memory has one owner at a time. A driver may keep it compressed or cached until it is released, so a reader that just takes it finds undefined content.',
    remedy:
      'Release it in the writer and acquire it in the reader: through the EXTERNAL queue family on one device and driver, and through FOREIGN otherwise.',
  },
  'wrong-content': {
    cause:
      'The read is properly ordered, but the bytes are not the ones that it names: they were never written, were overwritten, were discarded by a transition from UNDEFINED, or were written in another arrangement.',
    remedy:
      'Follow the facts of the finding to the write. Create both resources alike, and acquire an image from the layout that it was released in.',
  },
  'wrong-layout': {
    cause:
      "An image's layout belongs to its memory, so all images on that memory share it, in every process. Each layout also needs a usage that suits it.",
    remedy: 'Agree on one layout for the hand-over, such as GENERAL, and name it in both barriers.',
  },
  'invalid-device-group': {
    cause:
      'The program assumes how many GPUs its logical device has, which GPUs can be grouped, or where memory has an instance.',
    remedy:
      'Create the device from one enumerated group, and derive masks, indices and regions from the number of GPUs in it.',
  },
  'device-group-mismatch': {
    cause:
      'One process spans a group and the other uses one GPU of it, they order the GPUs differently, or the mask was not sent with the handle.',
    remedy: 'Send the list of deviceUUIDs and the device mask with the handle, and repeat both in the importer.',
  },
  'peer-memory-unsupported': {
    cause:
      "A resource is bound to another GPU's instance of its memory. Only copying into such memory is sure to work.",
    remedy:
      'Ask vkGetDeviceGroupPeerMemoryFeatures, or let the GPU that has the content copy it to the one that needs it.',
  },
  'invalid-queue': {
    cause: 'Queue families differ between vendors, in their order, their flags and their number of queues.',
    remedy: 'Choose a family by its flags, and fall back to the first queue where a device has no second one.',
  },
  'invalid-range': {
    cause:
      'The range was worked out for another resource, or a barrier names one plane of an image that is not disjoint.',
    remedy:
      'Keep it within the size, levels and layers that the resource was created with, or name the whole resource.',
  },
  'invalid-mapping': {
    cause:
      'Only HOST_VISIBLE memory can be mapped, once at a time. Flushes and invalidations work on whole atoms of a current mapping.',
    remedy: 'Pick a HOST_VISIBLE type, map it once, and round ranges outwards to nonCoherentAtomSize.',
  },
  'missing-flush': {
    cause:
      "Without HOST_COHERENT, a write may stay in the CPU's cache. Neither a submit nor an unmap flushes it. Most desktop memory is coherent, so the mistake shows on phones.",
    remedy: 'Call vkFlushMappedMemoryRanges after the write and before the submit, or use a HOST_COHERENT type.',
  },
  'missing-invalidate': {
    cause:
      "Without HOST_COHERENT, the CPU's cache may still hold the old bytes. Neither a wait nor a map invalidates it.",
    remedy: 'Call vkInvalidateMappedMemoryRanges after the wait and before the read, or use a HOST_COHERENT type.',
  },
  'padding-as-alpha': {
    cause:
      'Vulkan has no formats with padding in place of alpha, so XRGB8888 is imported as B8G8R8A8. Its maker leaves any value in those bits.',
    remedy: "Set the view's alpha swizzle to ONE, or ignore alpha in the shader.",
  },
  'unsupported-by-api': {
    cause: 'Each API takes only some of the handle types and objects that Vulkan has.',
    remedy: 'Use what the finding lists for that API. Let Vulkan create and export what the other API cannot.',
  },
  'internal-error': {
    cause: 'A rule of vkfarm threw an exception. The call that it was judging fails, and the other processes go on.',
    remedy: 'Report it, with the scenario and its seed.',
  },
  deadlock: {
    cause: 'The waits form a cycle, or the process that should signal or send has ended without doing so.',
    remedy: "Follow the waits that the finding lists, and move one signal or send before its own process's wait.",
  },
  'unexpected-result': {
    cause: 'A resource such as a heap ran out, or the `expect` of the step does not match what the device does.',
    remedy: 'Free what is no longer needed. Where the failure is intended, name it with `expect` in the step.',
  },
};
