import { dmaBuf } from '../memory-scenarios.js';
import { bind, image, importAs, mistake, onHost, receive, send, solo } from '../scenarios.js';
import { submit, syncSteps } from '../sync-scenarios.js';

const file = syncSteps('semaphore', 'SYNC_FD');
const closing = (...handles) => handles.map((close) => ({ close }));
const open = [
  image({ handleTypes: ['DMA_BUF'], layoutOf: 'buf' }),
  { dup: { id: 'h', handle: 'buf' } },
  importAs('DMA_BUF'),
  bind(),
];

/** Submits the work, and puts its sync file into a dma-buf or a syncobj. */
const attach = (work, into) => [
  [file.exportable({ id: 'done' }), submit({ ...work, signal: 'done' }), file.exportIt({ semaphore: 'done' })],
  [{ importSyncFile: { syncFile: 'h', ...into } }, file.close],
];
/** Takes a sync file out, and submits the work behind it. */
const behind = (from, work) => [
  { exportSyncFile: { id: 'h', ...from } },
  file.create(),
  file.importIt(),
  submit({ wait: 's', ...work }),
];

const draw = { write: { frame: 'one' }, release: 'frame' };
const sample = { acquire: 'frame', read: { frame: 'one' }, release: 'frame' };
const implicit = (access) => ({ handle: 'buf', access });
const point = (value) => ({ handle: 'obj', value });
const available = (value) => ({ waitHandle: { ...point(value), available: true } });

/** A client and a compositor share a dma-buf and a syncobj. */
const pair = (title, kind, steps) =>
  mistake(title, kind, [], (broken) => {
    const { client, compositor } = steps(broken);
    const made = [dmaBuf({ id: 'buf' }), { createSyncobj: 'obj' }, send('compositor', 'buf', 'obj')];
    return onHost({
      client: [made, open, client, closing('buf', 'obj')],
      compositor: [receive('client', 'buf', 'obj'), open, compositor, closing('buf', 'obj')],
    });
  });
const [commit, committed] = [send('compositor'), receive('client')];

export default [
  pair('a write is attached as a read', 'data-race', (broken) => ({
    client: [attach(draw, implicit(broken ? 'read' : 'write')), commit],
    compositor: [committed, behind(implicit('read'), sample)],
  })),
  pair('the fence is attached after the commit', 'data-race', (broken) => ({
    client: broken ? [commit, attach(draw, implicit('write'))] : [attach(draw, implicit('write')), commit],
    compositor: [committed, behind(implicit('read'), sample)],
  })),
  pair('a writer waits for the writers only', 'data-race', (broken) => ({
    client: [receive('compositor'), behind(implicit(broken ? 'read' : 'write'), draw)],
    compositor: [attach({ read: 'frame' }, implicit('read')), send('client')],
  })),
  pair('a poll finds no fence, since Vulkan attaches none', 'data-race', (broken) => ({
    client: [broken ? submit(draw) : attach(draw, implicit('write')), commit],
    compositor: [committed, { waitHandle: 'buf' }, submit(sample)],
  })),
  pair('a writer polls for POLLIN', 'data-race', (broken) => ({
    client: [receive('compositor'), { waitHandle: implicit(broken ? 'read' : 'write') }, submit(draw)],
    compositor: [attach({ read: 'frame' }, implicit('read')), send('client')],
  })),

  pair('a point is exported before it is available', 'wait-before-signal', (broken) => ({
    client: [commit, attach(draw, point(1))],
    compositor: [committed, !broken && available(1), behind(point(1), sample)],
  })),
  pair('an available point is taken for a reached one', 'data-race', (broken) => ({
    client: attach(draw, point(1)),
    compositor: [broken ? available(1) : { waitHandle: point(1) }, submit(sample)],
  })),
  pair('the wait is for an earlier point than the frame', 'data-race', (broken) => ({
    client: [{ signalHandle: point(1) }, attach(draw, point(2)), { signalHandle: point(5) }],
    compositor: [available(broken ? 1 : 4), behind(point(broken ? 1 : 4), sample)],
  })),
  pair('a point is no higher than the last', 'invalid-signal', (broken) => ({
    client: [attach(draw, point(2)), { signalHandle: point(broken ? 2 : 3) }],
  })),
  pair('a point is never signalled', 'deadlock', (broken) => ({
    client: { signalHandle: point(1) },
    compositor: { waitHandle: point(broken ? 2 : 1) },
  })),
  mistake('a dma-buf is imported as a sync file', 'invalid-handle', [], (broken) =>
    solo([
      dmaBuf(),
      { createSyncFile: 'f' },
      { importSyncFile: { handle: 'h', syncFile: broken ? 'h' : 'f', access: 'read' } },
      closing('h', 'f'),
    ]),
  ),
  mistake('Windows has no DRM syncobj', 'unsupported-handle-type', [], (broken) =>
    solo([{ createSyncobj: 'obj' }, closing('obj')], { os: broken ? 'windows' : 'linux' }),
  ),
];
