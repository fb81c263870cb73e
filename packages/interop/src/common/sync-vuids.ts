import { commandsFor, type SyncCommands, type SyncHandleType, type SyncKind } from './sync-types.js';

export type SyncRule =
  | 'nameable' // Only an object with an NT handle is given a name.
  // Export
  | 'exportFamily' // The command takes this handle type.
  | 'requested' // The payload was created for this handle type.
  | 'once' // An NT handle is exported once.
  | 'reexport' // An imported payload may be exported as this type.
  | 'signalled' // A copy needs a signal, done or pending.
  | 'submitted' // That signal, and all that it depends on, has been submitted.
  | 'notAwaited' // No queue waits for the semaphore that is copied.
  | 'binaryExport'
  // Import
  | 'importFamily'
  | 'namedType' // Only an NT handle is imported by name.
  | 'handleOrName'
  | 'validName'
  | 'compatibleName'
  | 'rights'
  | 'idle' // No unfinished submission uses the object.
  | 'validHandle'
  | 'compatible' // The compatibility table holds.
  | 'temporary' // A copy is imported temporarily.
  | 'sameType' // Binary or timeline, as the exporter's.
  | 'temporaryTimeline'
  | 'binaryImport';

type Ids = { [Rule in SyncRule]?: string };

/** Each family of commands states much the same rules under its own ids. */
const ids: Record<SyncKind, { [Commands in SyncCommands]?: Ids }> = {
  semaphore: {
    fd: {
      exportFamily: 'VkSemaphoreGetFdInfoKHR-handleType-01136',
      importFamily: 'VkImportSemaphoreFdInfoKHR-handleType-01143',
      requested: 'VkSemaphoreGetFdInfoKHR-handleType-01132',
      reexport: 'VkSemaphoreGetFdInfoKHR-semaphore-01133',
      notAwaited: 'VkSemaphoreGetFdInfoKHR-handleType-01134',
      signalled: 'VkSemaphoreGetFdInfoKHR-handleType-01135',
      binaryExport: 'VkSemaphoreGetFdInfoKHR-handleType-03253',
      submitted: 'VkSemaphoreGetFdInfoKHR-handleType-03254',
      idle: 'vkImportSemaphoreFdKHR-semaphore-01142',
      compatible: 'VkImportSemaphoreFdInfoKHR-fd-01544',
      temporary: 'VkImportSemaphoreFdInfoKHR-handleType-07307',
      sameType: 'VkImportSemaphoreFdInfoKHR-handleType-03264',
      temporaryTimeline: 'VkImportSemaphoreFdInfoKHR-flags-03323',
    },
    win32: {
      nameable: 'VkExportSemaphoreWin32HandleInfoKHR-handleTypes-01125',
      exportFamily: 'VkSemaphoreGetWin32HandleInfoKHR-handleType-01131',
      importFamily: 'VkImportSemaphoreWin32HandleInfoKHR-handleType-01140',
      namedType: 'VkImportSemaphoreWin32HandleInfoKHR-handleType-01466',
      handleOrName: 'VkImportSemaphoreWin32HandleInfoKHR-handle-01469',
      validName: 'VkImportSemaphoreWin32HandleInfoKHR-handleType-01467',
      compatibleName: 'VkImportSemaphoreWin32HandleInfoKHR-name-01543',
      requested: 'VkSemaphoreGetWin32HandleInfoKHR-handleType-01126',
      once: 'VkSemaphoreGetWin32HandleInfoKHR-handleType-01127',
      reexport: 'VkSemaphoreGetWin32HandleInfoKHR-semaphore-01128',
      validHandle: 'VkImportSemaphoreWin32HandleInfoKHR-handleType-01468',
      compatible: 'VkImportSemaphoreWin32HandleInfoKHR-handle-01542',
      sameType: 'VkImportSemaphoreWin32HandleInfoKHR-handleType-03262',
      temporaryTimeline: 'VkImportSemaphoreWin32HandleInfoKHR-flags-03322',
    },
    zircon: {
      exportFamily: 'VkSemaphoreGetZirconHandleInfoFUCHSIA-handleType-04762',
      importFamily: 'VkImportSemaphoreZirconHandleInfoFUCHSIA-handleType-04765',
      rights: 'VkImportSemaphoreZirconHandleInfoFUCHSIA-zirconHandle-04767',
      requested: 'VkSemaphoreGetZirconHandleInfoFUCHSIA-handleType-04758',
      reexport: 'VkSemaphoreGetZirconHandleInfoFUCHSIA-semaphore-04759',
      binaryExport: 'VkSemaphoreGetZirconHandleInfoFUCHSIA-semaphore-04763',
      idle: 'vkImportSemaphoreZirconHandleFUCHSIA-semaphore-04764',
      binaryImport: 'VkImportSemaphoreZirconHandleInfoFUCHSIA-semaphoreType-04768',
    },
  },
  fence: {
    fd: {
      exportFamily: 'VkFenceGetFdInfoKHR-handleType-01456',
      importFamily: 'VkImportFenceFdInfoKHR-handleType-01464',
      requested: 'VkFenceGetFdInfoKHR-handleType-01453',
      signalled: 'VkFenceGetFdInfoKHR-handleType-01454',
      reexport: 'VkFenceGetFdInfoKHR-fence-01455',
      idle: 'vkImportFenceFdKHR-fence-01463',
      compatible: 'VkImportFenceFdInfoKHR-fd-01541',
      temporary: 'VkImportFenceFdInfoKHR-handleType-07306',
    },
    win32: {
      nameable: 'VkExportFenceWin32HandleInfoKHR-handleTypes-01447',
      exportFamily: 'VkFenceGetWin32HandleInfoKHR-handleType-01452',
      importFamily: 'VkImportFenceWin32HandleInfoKHR-handleType-01457',
      namedType: 'VkImportFenceWin32HandleInfoKHR-handleType-01459',
      handleOrName: 'VkImportFenceWin32HandleInfoKHR-handle-01462',
      validName: 'VkImportFenceWin32HandleInfoKHR-handleType-01460',
      compatibleName: 'VkImportFenceWin32HandleInfoKHR-name-01540',
      requested: 'VkFenceGetWin32HandleInfoKHR-handleType-01448',
      once: 'VkFenceGetWin32HandleInfoKHR-handleType-01449',
      reexport: 'VkFenceGetWin32HandleInfoKHR-fence-01450',
      idle: 'vkImportFenceWin32HandleKHR-fence-04448',
      validHandle: 'VkImportFenceWin32HandleInfoKHR-handleType-01461',
      compatible: 'VkImportFenceWin32HandleInfoKHR-handle-01539',
    },
  },
};

/** The ids of these rules for a family of commands. Some rules have none there. */
export function familyVuids(kind: SyncKind, commands: SyncCommands, ...wanted: SyncRule[]): string[] {
  const family = ids[kind][commands] ?? {};
  return wanted.flatMap((rule) => (family[rule] ? `VUID-${family[rule]}` : []));
}

/** The same, for the commands that take this handle type. */
export const syncVuids = ({ kind, carrier }: SyncHandleType, ...wanted: SyncRule[]): string[] =>
  familyVuids(kind, commandsFor(carrier), ...wanted);
