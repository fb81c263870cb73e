export { fit } from './fit.js';
export { count, counted, share } from './numbers.js';
export { optionName } from './option-name.js';
export { paragraphs, table } from './table.js';
export { colors, isTerminal, printable, wantsColor, widthOf } from './terminal.js';
