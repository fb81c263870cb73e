export { loadText } from './load-text.js';
export { findingText, runText } from './run-text.js';
