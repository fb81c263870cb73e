export * from './codec.js';
export * from './envelope.js';
export * from './generated/fingerprint.js';
export type * from './generated/messages.js';
