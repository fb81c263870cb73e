/** VK_QUEUE_FAMILY_EXTERNAL and VK_QUEUE_FAMILY_FOREIGN_EXT. */
export const queueFamilies = { EXTERNAL: ~1 >>> 0, FOREIGN: ~2 >>> 0 } as const;

/** Whether it is the index of one of the device's own families. */
export const isOwnFamily = (family: number | undefined): family is number =>
  family !== undefined && family < queueFamilies.FOREIGN;

export const describeFamily = (family: number): string =>
  isOwnFamily(family) ? `queue family ${family}` : family === queueFamilies.FOREIGN ? 'FOREIGN' : 'EXTERNAL';

/** As `Agent.queue` has it. */
export const queueName = (family: number, index: number): string | undefined =>
  family || index ? `${family}.${index}` : undefined;
