import type { CarrierName } from '../handle-types.js';

interface MemoryVuids {
  /** The type was asked for when the memory was allocated. Absent where Vulkan has no export command. */
  exportRequested?: string;
  /** The device supports importing the type. */
  importSupported: string[];
  /** The handle is valid and of the declared type. */
  validHandle: string[];
  /** The memory comes from the same physical device. */
  sameDevice: string[];
  /** The compatibility table holds. */
  compatible: string[];
}

const none = { importSupported: [], validHandle: [], sameDevice: [], compatible: [] };

const win32: MemoryVuids = {
  exportRequested: 'VUID-VkMemoryGetWin32HandleInfoKHR-handleType-00662',
  importSupported: ['VUID-VkImportMemoryWin32HandleInfoKHR-handleType-09861'],
  validHandle: ['VUID-VkImportMemoryWin32HandleInfoKHR-handleType-00661'],
  sameDevice: ['VUID-VkImportMemoryWin32HandleInfoKHR-handle-00659'],
  compatible: ['VUID-VkImportMemoryWin32HandleInfoKHR-handle-01518'],
};

/** Each family of export and import commands states the same few rules under its own ids. */
export const memoryVuids: Record<CarrierName, MemoryVuids> = {
  fd: {
    exportRequested: 'VUID-VkMemoryGetFdInfoKHR-handleType-00671',
    importSupported: ['VUID-VkImportMemoryFdInfoKHR-handleType-09862'],
    validHandle: ['VUID-VkImportMemoryFdInfoKHR-handleType-00670'],
    sameDevice: ['VUID-VkImportMemoryFdInfoKHR-fd-00668'],
    compatible: ['VUID-VkImportMemoryFdInfoKHR-fd-01746', 'VUID-VkImportMemoryFdInfoKHR-fd-01520'],
  },
  nt: win32,
  kmt: win32,
  pointer: { ...none, importSupported: ['VUID-VkImportMemoryHostPointerInfoEXT-handleType-01747'] },
  hardwareBuffer: {
    ...none,
    exportRequested: 'VUID-VkMemoryGetAndroidHardwareBufferInfoANDROID-handleTypes-01882',
    importSupported: ['VUID-VkImportAndroidHardwareBufferInfoANDROID-buffer-09863'],
    validHandle: ['VUID-VkImportAndroidHardwareBufferInfoANDROID-buffer-01881'],
  },
  zircon: {
    ...none,
    exportRequested: 'VUID-VkMemoryGetZirconHandleInfoFUCHSIA-handleType-04776',
    validHandle: ['VUID-VkImportMemoryZirconHandleInfoFUCHSIA-handle-04772'],
  },
  address: { ...none, exportRequested: 'VUID-VkMemoryGetRemoteAddressInfoNV-handleType-04966' },
  screenBuffer: {
    ...none,
    importSupported: ['VUID-VkImportScreenBufferInfoQNX-buffer-08966'],
    validHandle: ['VUID-VkImportScreenBufferInfoQNX-buffer-08967'],
  },
};
