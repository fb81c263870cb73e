// Tells a driver that runs on a stand-in for its kernel driver, and says which of its answers that may change.
import type { Profile, Section } from '@vkfarm/capabilities';
import koffi from 'koffi';

/** The kernel gives the device's IDs, memory, engines, clocks and kinds of fence, and decides some features and limits. */
export const KERNEL_SECTIONS: readonly Section[] = [
  'identity',
  'extensions',
  'features',
  'limits',
  'memory',
  'queueFamilies',
  'externalSemaphores',
  'externalFences',
  'timeDomains',
];

/** Sparse and protected images need the kernel's support. */
export const isKernelFlag = (name: string) => /^(SPARSE_|PROTECTED$)/.test(name);

/** Whether a preloaded library takes calls that are meant for this one. */
function isReplaced(library: string, symbol: string): boolean {
  const RTLD_LAZY_NOLOAD = 5;
  const libc = koffi.load('libc.so.6');
  const find = libc.func('void *dlsym(void *, const char *)');
  const handle = libc.func('void *dlopen(const char *, int)')(library, RTLD_LAZY_NOLOAD);
  const first = find(null, symbol);
  return Boolean(handle && first) && first !== find(handle, symbol);
}

export function hasStandIn({ deviceType, driverID }: Profile): boolean {
  if (process.platform !== 'linux' || deviceType === 'CPU') return false;
  // RADV has a stand-in of its own.
  if (driverID === 'MESA_RADV' && process.env.RADV_FORCE_FAMILY) return true;
  try {
    return isReplaced('libc.so.6', 'ioctl') || isReplaced('libdrm.so.2', 'drmIoctl');
  } catch {
    // Another C library: all that is left to go by is whether anything is preloaded.
    return Boolean(process.env.LD_PRELOAD);
  }
}
