import { allocate, bind, buffer, image, receive, rule, send, solo, uuid } from '../scenarios.js';
import { idle, shareFrame, submit, timeline } from '../sync-scenarios.js';

const produce = (label, more) => submit({ write: { frame: label }, release: 'frame', ...more });
const consume = (label, more) => submit({ acquire: 'frame', read: { frame: label }, ...more });

/** One frame is handed over with a fence and a message. */
const handOver = (code, ids, changes, options) =>
  rule(code, ids, (broken) => {
    const { producer, consumer } = changes(broken);
    return shareFrame(
      [produce('one', producer), idle, send('b')],
      [receive('a'), consume('one', consumer)],
      options?.(broken),
    );
  });

const frames = (code, a, b) => rule(code, [], (broken) => shareFrame(a(broken), b(broken), timeline));
const barrier = (oldLayout, newLayout, more) => ({ resource: 'frame', oldLayout, newLayout, ...more });
const general = { release: barrier('UNDEFINED', 'GENERAL') };
const inGeneral = { transition: barrier('UNDEFINED', 'GENERAL') };

const layoutRule = (id, layout, usage, format) =>
  rule('wrong-layout', `VkImageMemoryBarrier-${id}`, (broken) =>
    solo([
      image({ ...format, usage: broken ? 'TRANSFER_SRC' : usage }),
      allocate(),
      bind(),
      submit({ transition: barrier('UNDEFINED', layout) }),
    ]),
  );
const depth = { format: 'D32_SFLOAT' };

export default [
  frames(
    'data-race',
    (broken) => [produce('one'), !broken && idle, send('b')],
    () => [receive('a'), consume('one')],
  ),
  // The second frame overwrites the first while it is being read.
  frames(
    'data-race',
    (broken) => [produce('one', { signal: { ready: 1 } }), produce('two', { wait: { done: broken ? 0 : 1 } })],
    () => [consume('one', { wait: { ready: 1 }, release: 'frame', signal: { done: 1 } })],
  ),
  // A timeline that happens to have gone further orders nothing more.
  frames(
    'data-race',
    () => [submit({ signal: { ready: 1 } }), produce('one', { signal: { ready: 2 } })],
    (broken) => [consume('one', { wait: { ready: broken ? 1 : 2 } })],
  ),
  frames(
    'data-race',
    () => [produce('one', { signal: { ready: 1 } })],
    (broken) => [produce('two', { wait: { ready: broken ? 0 : 1 } })],
  ),
  frames(
    'data-race',
    (broken) => [
      submit({ write: { frame: 'one' }, signal: { ready: 1 } }),
      submit({ release: 'frame', signal: { ready: 2 } }),
      broken && idle,
    ],
    (broken) => [consume('one', { wait: { ready: broken ? 1 : 2 } })],
  ),
  // Two halves of one allocation are apart until they overlap.
  rule('data-race', [], (broken) =>
    shareFrame([submit({ write: 'frame' })], [submit({ write: 'frame' })], {
      resource: buffer,
      allocation: { dedicated: false, size: '1 MiB' },
      imported: { dedicated: false, size: '1 MiB' },
      bound: { offset: broken ? 32768 : 65536 },
    }),
  ),

  handOver('missing-ownership-transfer', [], (broken) => ({ producer: broken && { release: [] } })),
  handOver('missing-ownership-transfer', [], (broken) => ({ consumer: broken && { acquire: [] } })),
  handOver(
    'missing-ownership-transfer',
    [],
    (broken) => ({ consumer: { acquire: { resource: 'frame', queueFamily: broken ? 'EXTERNAL' : 'FOREIGN' } } }),
    () => ({ memory: 'DMA_BUF', b: { driverUUID: uuid(1) } }),
  ),
  frames(
    'missing-ownership-transfer',
    (broken) => [produce('one'), consume('one', broken && { acquire: [] })],
    () => [],
  ),

  handOver('wrong-content', [], (broken) => ({ consumer: broken && { read: { frame: 'two' } } })),
  handOver('wrong-content', [], (broken) => ({ producer: broken && { write: [] } })),
  handOver('wrong-content', [], (broken) => ({
    producer: inGeneral,
    consumer: { acquire: barrier(broken ? 'UNDEFINED' : 'GENERAL', 'SHADER_READ_ONLY_OPTIMAL') },
  })),
  handOver('wrong-content', [], (broken) => ({ producer: broken && general })),
  handOver('wrong-layout', 'VkImageMemoryBarrier-oldLayout-01197', (broken) => ({
    producer: { ...inGeneral, release: barrier('GENERAL', 'SHADER_READ_ONLY_OPTIMAL') },
    consumer: { acquire: barrier(broken ? 'TRANSFER_DST_OPTIMAL' : 'GENERAL', 'SHADER_READ_ONLY_OPTIMAL') },
  })),
  handOver('wrong-layout', 'VkImageMemoryBarrier-newLayout-01198', (broken) => ({
    producer: { transition: [barrier('UNDEFINED', 'GENERAL'), barrier('GENERAL', broken ? 'UNDEFINED' : 'GENERAL')] },
  })),
  layoutRule('oldLayout-01208', 'COLOR_ATTACHMENT_OPTIMAL', 'COLOR_ATTACHMENT'),
  layoutRule('oldLayout-01209', 'DEPTH_STENCIL_ATTACHMENT_OPTIMAL', 'DEPTH_STENCIL_ATTACHMENT', depth),
  layoutRule('oldLayout-01210', 'DEPTH_STENCIL_READ_ONLY_OPTIMAL', 'DEPTH_STENCIL_ATTACHMENT', depth),
  layoutRule('oldLayout-01211', 'SHADER_READ_ONLY_OPTIMAL', 'SAMPLED'),
  layoutRule('oldLayout-01213', 'TRANSFER_DST_OPTIMAL', 'TRANSFER_DST'),
  handOver('wrong-layout', 'VkImageMemoryBarrier-oldLayout-01212', (broken) => ({
    producer: { transition: barrier('UNDEFINED', broken ? 'TRANSFER_SRC_OPTIMAL' : 'GENERAL') },
  })),
];
