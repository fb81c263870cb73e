import { fixture, withGpu } from '../memory-scenarios.js';
import { allocate, bind, buffer, mistake, solo } from '../scenarios.js';
import { idle, submit } from '../sync-scenarios.js';

const on = (verb) => (more) => ({ [verb]: { memory: 'mem', ...more } });
const [map, unmap, flush, invalidate] = ['mapMemory', 'unmapMemory', 'flushMemory', 'invalidateMemory'].map(on);
const [write, read] = ['write', 'read'].map((verb) => (more) => on(verb)({ content: 'one', ...more }));
const [gpuWrite, gpuRead] = ['write', 'read'].map((verb) => submit({ [verb]: { frame: 'one' } }));

/** The memory is not coherent, and its atoms are 64 bytes. */
const mapped = (title, kind, vuids, steps, memoryTypeIndex = () => 1) =>
  mistake(title, kind, vuids, (broken) =>
    solo(
      [buffer(), allocate({ memoryTypeIndex: memoryTypeIndex(broken) }), bind(), steps(broken)],
      withGpu(fixture('non-coherent')),
    ),
  );
const invalid = (title, vuid, bad, good, before = map()) =>
  mapped(title, 'invalid-mapping', vuid, (broken) => [before, broken ? bad : good]);
const range = (id) => `VkMappedMemoryRange-${id}`;

export default [
  mapped('the GPU overwrites what is not flushed', 'missing-flush', [], (broken) => [
    map(),
    write(),
    !broken && flush(),
    gpuWrite,
  ]),
  mapped('a write is not flushed', 'missing-flush', [], (broken) => [
    map(),
    write(),
    !broken && flush(),
    unmap(),
    gpuRead,
  ]),
  mapped(
    'only coherent memory needs no flush',
    'missing-flush',
    [],
    () => [map(), write(), gpuRead],
    (broken) => (broken ? 1 : 2),
  ),
  mapped('a flush covers part of the write', 'missing-flush', [], (broken) => [
    map(),
    write(),
    flush({ offset: broken ? 64 : 0 }),
    gpuRead,
  ]),
  mapped('a flush follows the submit', 'data-race', [], (broken) => [
    map(),
    write(),
    broken ? [gpuRead, flush()] : [flush(), gpuRead],
  ]),
  mapped('a write is invalidated before its flush', 'missing-flush', [], (broken) => [
    map(),
    write(),
    !broken && flush(),
    invalidate(),
    read(),
  ]),
  mapped('a read is not invalidated', 'missing-invalidate', [], (broken) => [
    gpuWrite,
    idle,
    map(),
    !broken && invalidate(),
    read(),
  ]),
  mapped('an invalidation comes before the wait', 'missing-invalidate', [], (broken) => [
    map(),
    gpuWrite,
    broken ? [invalidate(), idle] : [idle, invalidate()],
    read(),
  ]),
  mapped(
    'the host reads before the GPU is done',
    'data-race',
    [],
    (broken) => [map(), gpuWrite, !broken && idle, read()],
    () => 2,
  ),
  mapped('the host and the GPU write in one atom', 'data-race', [], (broken) => [
    [map(), submit({ write: { frame: { size: 32 } } }), write({ offset: broken ? 32 : 64 })],
  ]),

  mapped(
    'device-local memory is mapped',
    'invalid-mapping',
    'vkMapMemory-memory-00682',
    () => map(),
    (broken) => (broken ? 0 : 1),
  ),
  invalid('memory is mapped twice', 'vkMapMemory-memory-00678', map(), [unmap(), map()]),
  invalid(
    'a mapping starts past the end',
    'vkMapMemory-offset-00679',
    map({ offset: 65536 }),
    map({ offset: 65535 }),
    [],
  ),
  invalid('a mapping is empty', 'vkMapMemory-size-00680', map({ size: 0 }), map({ size: 1 }), []),
  invalid('a mapping ends past the end', 'vkMapMemory-size-00681', map({ size: 65537 }), map({ size: 65536 }), []),
  invalid('memory is unmapped twice', 'vkUnmapMemory-memory-00689', [unmap(), unmap()], unmap()),
  invalid('memory is written after its unmap', [], [unmap(), write()], write()),
  invalid('memory is flushed after its unmap', range('memory-00684'), [unmap(), flush()], flush()),
  invalid(
    'a flush ends past the mapping',
    range('size-00685'),
    flush({ size: 192 }),
    flush({ size: 128 }),
    map({ size: 128 }),
  ),
  invalid(
    'a flush starts past the mapping',
    range('size-00686'),
    flush({ offset: 128 }),
    flush({ offset: 64 }),
    map({ size: 128 }),
  ),
  invalid('a flush starts inside an atom', range('offset-00687'), flush({ offset: 32 }), flush({ offset: 64 })),
  invalid('a flush ends inside an atom', range('size-01390'), flush({ size: 100 }), flush({ size: 128 })),
  invalid('the mapping ends inside an atom', range('size-01389'), flush(), flush({ size: 64 }), map({ size: 100 })),
];
