import type { Profile } from '@vkfarm/capabilities';

/** By driverID. No query shows a quirk, and capture makes no invalid call on a user's driver. */
const KNOWN_QUIRKS: Record<string, Profile['quirks']> = {
  // It maps whatever file it is given. test/real-sharing.test.js holds this against the driver.
  GOOGLE_SWIFTSHADER: { acceptsMismatchedImports: ['OPAQUE_FD'] },
  // libdrm asks amdgpu for anonymous memory only. Both drivers export through a DRM syncobj, which always gives a file.
  MESA_RADV: { refusesSharedMappings: true, exportsSignaledSyncFiles: true },
  INTEL_OPEN_SOURCE: { exportsSignaledSyncFiles: true },
};

/** What a capture or report of this driver gets as its `quirks`. */
export const knownQuirks = (driverID: Profile['driverID']): Profile['quirks'] => KNOWN_QUIRKS[driverID ?? ''] ?? {};
