import { once } from 'node:events';
import { createServer, type Socket } from 'node:net';

/** As in c/common/wire.h. */
export const MAX_MESSAGE = 16 * 2 ** 20;

export interface Connection {
  send(message: Uint8Array): void;
  close(): void;
}

export interface Receiver {
  /** If it throws, the connection is closed. */
  receive(message: Buffer): void;
  /** `error` says why vkfarm closed it. */
  closed?(error: Error | undefined): void;
}

/** Cuts a stream into the messages of c/common/channel.h. */
export function messageSplitter(receive: (message: Buffer) => void): (chunk: Buffer) => void {
  let chunks: Buffer[] = [];
  let held = 0;
  let needed = 4;
  return (chunk) => {
    chunks.push(chunk);
    held += chunk.length;
    if (held < needed) return;
    let rest = chunks.length > 1 ? Buffer.concat(chunks) : chunk;
    for (;;) {
      needed = 4 + (rest.length < 4 ? 0 : rest.readUInt32LE());
      if (needed > 4 + MAX_MESSAGE) throw new Error(`a message has more than ${MAX_MESSAGE} bytes`);
      if (rest.length < needed) break;
      receive(rest.subarray(4, needed));
      rest = rest.subarray(needed);
    }
    chunks = rest.length > 0 ? [rest] : [];
    held = rest.length;
  };
}

export interface Listener {
  /** Ends its connections too. */
  close(): void;
}

/** Listens on a socket. Put it in a folder that only the user can enter. */
export async function listen(path: string, accept: (connection: Connection) => Receiver): Promise<Listener> {
  const sockets = new Set<Socket>();
  const server = createServer((socket) => {
    sockets.add(socket);
    const receiver = accept({
      send(message) {
        const length = Buffer.alloc(4);
        length.writeUInt32LE(message.length);
        socket.write(Buffer.concat([length, message]));
      },
      close: () => socket.destroy(),
    });
    const split = messageSplitter((message) => receiver.receive(message));
    let failure: Error | undefined;
    socket.on('data', (chunk) => {
      try {
        split(chunk);
      } catch (error) {
        failure = error as Error;
        socket.destroy();
      }
    });
    // A program that is killed resets its connection, which then closes.
    socket.on('error', () => {});
    socket.on('close', () => {
      sockets.delete(socket);
      receiver.closed?.(failure);
    });
  });
  await once(server.listen(path), 'listening');
  return {
    close() {
      server.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}
