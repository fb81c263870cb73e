import { ZIRCON_RIGHTS } from '@vkfarm/interop';
import { z } from 'zod';
import { bytes, listOf, name } from '../fields.js';
import type { Scope } from '../scope.js';
import { step } from './step.js';

const allocateHost = step(
  { id: name, size: bytes, offset: bytes.default(0), shared: z.boolean().optional(), foreign: z.boolean().optional() },
  ({ id, size, offset, shared, foreign }, scope) => ({
    type: 'AllocateHost',
    subject: id,
    body: { id: scope.definePointer(id), size, offset, shared, foreign },
  }),
);

const dup = step(
  { id: name, handle: name, rights: listOf(z.enum(ZIRCON_RIGHTS)).optional() },
  ({ id, handle, rights = [] }, scope) => ({
    type: 'DuplicateHandle',
    subject: id,
    body: { handle: scope.use('handle', handle, 'handle'), id: scope.define('handle', id), rights },
  }),
);

/** Another process, or another thread of this one. */
function peerOf(process: string | undefined, thread: string | undefined, key: string, scope: Scope) {
  if ((process === undefined) === (thread === undefined))
    scope.complain(undefined, `Give "${key}" for a process, or else "thread".`);
  return {
    process: process ?? scope.process,
    host: scope.peer(process ?? scope.process, key),
    thread: thread === undefined ? undefined : scope.thread(thread, 'thread'),
    text: `${key} ${process ?? `thread ${thread}`}`,
  };
}

const message = { thread: name.optional(), handles: listOf(name).optional() };

const send = step(
  { to: name.optional(), ...message },
  ({ to, thread, handles = [] }, scope) => {
    const peer = peerOf(to, thread, 'to', scope);
    const sent = handles.map((each) => scope.use('handle', each, 'handles'));
    return {
      type: 'SendHandles',
      subject: peer.text,
      body: { to: peer.process, toHost: peer.host, toThread: peer.thread, handles: sent },
    };
  },
  'to',
);

const receive = step(
  { from: name.optional(), ...message },
  ({ from, thread, handles = [] }, scope) => {
    const peer = peerOf(from, thread, 'from', scope);
    const received = handles.map((each) => scope.define('handle', each));
    return {
      type: 'ReceiveHandles',
      subject: peer.text,
      body: { from: peer.process, fromThread: peer.thread, handles: received },
    };
  },
  'from',
);

const close = step(
  { handle: name },
  ({ handle }, scope) => ({ type: 'CloseHandle', subject: handle, body: { handle: scope.use('handle', handle) } }),
  'handle',
);

export const handleSteps = { allocateHost, dup, send, receive, close };
