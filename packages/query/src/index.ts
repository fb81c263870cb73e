export { type Ask, plugDevice, readDevice } from './client.js';
export { KIND_NAMES, type Kind, readQuery } from './params.js';
export { renderAnswer } from './render.js';
export type { Answer, ImageAnswer, ImageQuery, Queries, QueryOptions, Violation } from './types.js';
