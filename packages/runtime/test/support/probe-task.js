import { threadId } from 'node:worker_threads';

const tasks = {
  square: (number) => number * number,
  size: (number, hash, blob) => blob(hash).length + number,
  /** Blocks its thread for `number` milliseconds. */
  block(number) {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, number);
    return threadId;
  },
  exit: () => process.exit(1),
  throw() {
    throw new Error('thrown on purpose');
  },
};

export default ({ body }, blob) => ({
  type: 'RoutedEnvelope',
  body: { ...body, run: 'result', sequence: tasks[body.run](body.sequence, body.source, blob) },
});
