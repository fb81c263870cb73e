import { connect } from 'node:net';
import { messageSplitter } from '@vkfarm/native';

/** Gives a function that draws a whole number below its argument. */
export function seededRandom(seed) {
  let state = seed;
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}

/** A copy with a few bytes changed, and now and then cut short. */
export function damaged(bytes, random) {
  const copy = Buffer.from(bytes);
  for (let left = random(4); left > 0; left--) copy[random(copy.length)] = [0, 0x7f, 0xff, random(256)][random(4)];
  return random(10) === 0 ? copy.subarray(0, random(copy.length)) : copy;
}

/** What `listen` takes to pass each message on to the socket at `path`, and each reply back, through these functions. */
export function proxy(path, { request = (bytes) => bytes, reply = (bytes) => bytes }) {
  return (connection) => {
    const server = connect(path).on('error', () => connection.close());
    server.on(
      'data',
      messageSplitter((bytes) => connection.send(reply(bytes))),
    );
    return {
      receive(bytes) {
        const passed = request(bytes);
        const length = Buffer.alloc(4);
        length.writeUInt32LE(passed.length);
        server.write(Buffer.concat([length, passed]));
      },
      closed: () => server.destroy(),
    };
  };
}
