// Builds small scenarios for the rule cases.

export const uuid = (last) => `00000000-0000-0000-0000-${`${last}`.padStart(12, '0')}`;

export const image = (more) => ({
  createImage: {
    id: 'frame',
    format: 'R8G8B8A8_UNORM',
    extent: [256, 256],
    usage: ['SAMPLED', 'TRANSFER_DST'],
    ...more,
  },
});

export const buffer = (more) => ({ createBuffer: { id: 'frame', size: 65536, usage: ['TRANSFER_DST'], ...more } });
export const allocate = (more) => ({ allocateMemory: { id: 'mem', for: 'frame', ...more } });
export const bind = (more) => ({ bindMemory: { resource: 'frame', memory: 'mem', ...more } });
export const exportAs = (handleType, more) => ({ exportMemory: { id: 'h', memory: 'mem', handleType, ...more } });

export const importAs = (handleType, more) => ({
  importMemory: { id: 'mem', handle: 'h', handleType, for: 'frame', ...more },
});

export const send = (to, ...handles) => ({ send: { to, handles } });
export const receive = (from, ...handles) => ({ receive: { from, handles } });

/** Processes on one host. Each is a list of steps, or a whole entry. `gpus` defaults to one reference device. */
export function onHost(processes, { os = 'linux', gpus = { gpu0: 'reference' } } = {}) {
  const entries = Object.entries(processes).map(([name, entry]) => {
    const { steps, ...rest } = Array.isArray(entry) ? { steps: entry } : entry;
    return [name, { gpu: Object.keys(gpus)[0], ...rest, steps: steps.flat(Infinity).filter(Boolean) }];
  });
  return { hosts: { machine: { os, gpus } }, processes: Object.fromEntries(entries) };
}

/** One process. A step that is `false` is left out. */
export const solo = (steps, host) => onHost({ app: steps }, host);

const systemOf = (handleType) =>
  [
    [/WIN32|D3D/, 'windows'],
    [/ANDROID/, 'android'],
    [/ZIRCON/, 'fuchsia'],
    [/SCREEN/, 'qnx'],
  ].find(([pattern]) => pattern.test(handleType))?.[1] ?? 'linux';

export const hostFor = (handleType, more) => ({ os: systemOf(handleType), ...more });

/** A correct share of one resource from `a` to `b`, with the arguments of its steps open to change. */
export function share(handleType, changes = {}) {
  const { resource = image, exporter, importer, allocation, imported, bound, gpus, b } = changes;
  const modifier = handleType === 'DMA_BUF' && resource === image && { modifiers: ['LINEAR'] };
  const create = (more) => resource({ handleTypes: [handleType], ...modifier, ...more });
  const owning = !/KMT/.test(handleType);
  const consumed = /_FD|DMA_BUF|ZIRCON/.test(handleType);
  const producer = [
    create(exporter),
    allocate({ export: [handleType], dedicated: true, ...allocation }),
    bind(),
    exportAs(handleType),
    send('b', 'h'),
    owning && { close: 'h' },
    !owning && receive('b'),
  ];
  const consumer = [
    receive('a', 'h'),
    create(importer),
    importAs(handleType, { dedicated: true, ...imported }),
    bind(bound),
    owning && !consumed && { close: 'h' },
    !owning && send('a'),
  ];
  return onHost({ a: producer, b: { ...b, steps: consumer } }, hostFor(handleType, gpus && { gpus }));
}

/**
 * A rule's case. `build(true)` must give exactly one finding, with this code and these VUIDs among its own, and
 * `build(false)`, the control, must give none.
 */
export const rule = (code, vuids, build) => ({ code, vuids: [vuids].flat().map((id) => `VUID-${id}`), build });

/** A case with a title that says the mistake. `kind` is a code, after `warning` where it is no error. */
export function mistake(title, kind, vuids, build) {
  const [code, severity = 'error'] = kind.split(' ').reverse();
  return { ...rule(code, vuids, build), title, severity };
}
