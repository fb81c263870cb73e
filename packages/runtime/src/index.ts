export { blobHash } from './blobs.js';
export { type LocalOptions, localTransport } from './local/transport.js';
export * from './log.js';
export { messageCounts } from './message-counts.js';
export * from './redis/index.js';
export type * from './redis/status/types.js';
export type * from './redis/types.js';
export { each, route } from './route.js';
export * from './types.js';
