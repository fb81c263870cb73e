export { type Document, type DocumentOptions, documentFromText, documentFromValue, loadDocument } from './document.js';
export * from './errors.js';
export { parseJson } from './json.js';
export { formatBytes, limits } from './limits.js';
export { openNamelessFile } from './nameless-file.js';
export { nearest } from './nearest.js';
export { decodeText, nearestFile, openToRead, readBytes, readText, utf16Encoding } from './text.js';
export { isMap } from './values.js';
