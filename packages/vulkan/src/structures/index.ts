export * from './layout.js';
export * from './schema.js';
export * from './table.js';
export { type MemberValue, memberValue, type StructureValues } from './values.js';
