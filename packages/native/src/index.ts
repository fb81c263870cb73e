export { type Connection, type Listener, listen, MAX_MESSAGE, messageSplitter, type Receiver } from './channel.js';
export { compilePart, type NativePart } from './compile.js';
