// A step that is left out must have the outcome that it would have had. Steps whose calls all differ are never left out.
import { localTransport } from '@vkfarm/runtime';
import { StepPlayer, scenarioServices } from '@vkfarm/scenario';
import test from 'ava';
import fc from 'fast-check';
import { loadServices } from '../packages/cli/dist/services.js';

const processes = ['a', 'b'];

/** Both processes have the buffer `frame`, the semaphores `binary` and `timeline`, the fence `fence`, and a timeline `count` of their own. */
async function startHost() {
  const session = await localTransport(await loadServices(scenarioServices)).open(scenarioServices);
  const host = { messages: 0, player: undefined };
  const call = (...args) => {
    host.messages++;
    return session.call(...args);
  };
  const player = new StepPlayer({ run: session.run, putBlob: (bytes) => session.putBlob(bytes), call });
  await player.boot();
  await player.addGpus({ gpu: 'reference' });
  const play = async (process, verb, args) => {
    const { result, findings } = await player.play(player.read(process, verb, args), 0);
    if (result !== 0) throw new Error(`${verb}: ${findings[0]?.message}`);
  };
  const handleType = 'OPAQUE_FD';
  for (const process of processes) {
    await player.start(process);
    await player.setUp(process, 0, { gpu: 'gpu' });
    const usage = ['TRANSFER_SRC', 'TRANSFER_DST'];
    await play(process, 'createBuffer', { id: 'frame', size: 4096, usage, handleTypes: handleType });
    await play(process, 'createSemaphore', { id: 'binary', export: handleType });
    await play(process, 'createSemaphore', { id: 'timeline', type: 'timeline', export: handleType });
    await play(process, 'createFence', { id: 'fence', export: handleType });
    await play(process, 'createSemaphore', { id: 'count', type: 'timeline' });
  }
  await play('a', 'allocateMemory', { id: 'memory', for: 'frame', export: handleType });
  await play('a', 'exportMemory', { id: 'h0', memory: 'memory', handleType });
  await play('a', 'exportSemaphore', { id: 'h1', semaphore: 'binary', handleType });
  await play('a', 'exportSemaphore', { id: 'h2', semaphore: 'timeline', handleType });
  await play('a', 'exportFence', { id: 'h3', fence: 'fence', handleType });
  const handles = ['h0', 'h1', 'h2', 'h3'];
  await play('a', 'send', { to: 'b', handles });
  await play('b', 'receive', { from: 'a', handles });
  await play('b', 'importMemory', { id: 'memory', handle: 'h0', handleType, for: 'frame' });
  await play('b', 'importSemaphore', { semaphore: 'binary', handle: 'h1', handleType });
  await play('b', 'importSemaphore', { semaphore: 'timeline', handle: 'h2', handleType });
  await play('b', 'importFence', { fence: 'fence', handle: 'h3', handleType });
  for (const process of processes) await play(process, 'bindMemory', { resource: 'frame', memory: 'memory' });
  return Object.assign(host, { player });
}

const halves = fc.constantFrom({}, { offset: 0, size: 2048 }, { offset: 2048, size: 2048 });
const command = fc.oneof(
  fc.tuple(fc.constantFrom('read', 'write'), halves).map(([kind, part]) => ({ [kind]: { frame: part } })),
  fc.constantFrom(
    { release: { resource: 'frame' } },
    { acquire: { resource: 'frame' } },
    { acquire: { resource: 'frame', unmodified: true } },
  ),
);
const lag = fc.integer({ min: 0, max: 2 });
const action = fc.record({
  process: fc.constantFrom(...processes),
  kind: fc.constantFrom('submit', 'submit', 'submit', 'count', 'count', 'timeline', 'idle', 'fence', 'signal'),
  commands: fc.array(command, { maxLength: 3 }),
  wait: fc.constantFrom(undefined, 'binary', 'timeline'),
  stage: fc.constantFrom(undefined, undefined, 'TRANSFER', 'COMPUTE_SHADER'),
  signal: fc.constantFrom(undefined, 'binary', 'timeline', 'fence'),
  lag,
});

/** Gives the steps of a sequence of actions, each with a number for its action. None waits for what has not been submitted. */
function* stepsOf(actions) {
  const state = { timeline: 0n, binary: 0, fence: false, a: 0n, b: 0n };
  for (const [site, { process, kind, commands, wait, stage, signal, lag }] of actions) {
    const back = (value) => (value > lag ? value - BigInt(lag) : 0n);
    const step = (verb, args) => [site, process, verb, args];
    if (kind === 'count') yield step('waitSemaphore', { semaphore: 'count', value: back(state[process]) });
    else if (kind === 'timeline') yield step('waitSemaphore', { semaphore: 'timeline', value: back(state.timeline) });
    else if (kind === 'idle') yield step('waitIdle', {});
    else if (kind === 'signal') {
      yield step('waitSemaphore', { semaphore: 'timeline', value: state.timeline });
      yield step('signalSemaphore', { semaphore: 'timeline', value: ++state.timeline });
    } else if (kind === 'fence') {
      if (state.fence) yield* [step('waitFence', { fence: 'fence' }), step('resetFence', { fence: 'fence' })];
      state.fence = false;
    } else {
      const takes = wait === 'binary' && state.binary > 0;
      const gives = signal === 'binary' && state.binary < 2;
      const args = { wait: takes ? [{ binary: { stage } }] : [], signal: gives ? ['binary'] : [], commands };
      state.binary += Number(gives) - Number(takes);
      if (wait === 'timeline') args.wait.push({ timeline: { value: back(state.timeline), stage } });
      if (signal === 'timeline') {
        state.timeline += 1n + BigInt(lag);
        args.signal.push({ timeline: state.timeline });
      }
      if (signal === 'fence' && !state.fence) [args.fence, state.fence] = ['fence', true];
      args.signal.push({ count: ++state[process] });
      yield step('submit', args);
    }
  }
}

/** What each step gives, with the sites that its findings name. */
async function outcomesOf(actions, skips) {
  const host = await startHost();
  const [outcomes, sites] = [[], [0]];
  const worded = ({ severity, code, message, repeat, at, facts }) => {
    const siteOf = (origin) => (skips ? origin?.call : sites[origin?.call]);
    return [severity, code, siteOf(at), repeat ? 'again' : [message, facts.map((fact) => siteOf(fact.at))]].join();
  };
  for (const [site, process, verb, args] of stepsOf(actions)) {
    const call = skips ? site : sites.push(site) - 1;
    const { result, blocked, findings } = await host.player.play(host.player.read(process, verb, args), call);
    outcomes.push([verb, result, blocked, ...findings.map(worded)].join(' '));
  }
  for (const process of processes) outcomes.push((await host.player.end(process, 0)).findings.map(worded).join());
  outcomes.push((await host.player.finish()).map(worded).join());
  return { outcomes, messages: host.messages };
}

/** `order` names a body for each turn. Every turn ends with a wait, as a frame does. */
function turnsOf(bodies, order) {
  const ends = processes.map((process) => ({ process, kind: 'count', lag: bodies[0][0].lag }));
  return order.flatMap((body) => [...bodies[body], ...ends].map((each, index) => [100 * body + index + 1, each]));
}

test('a program of random loops gets the same outcomes, whether turns are left out or not', async (t) => {
  const bodies = fc.array(fc.array(action, { minLength: 1, maxLength: 4 }), { minLength: 3, maxLength: 3 });
  // The third body comes only once the loop of the others is known.
  const turns = (count, max) => fc.array(fc.nat(max), { minLength: count, maxLength: count });
  const order = fc.tuple(turns(30, 1), turns(10, 2)).map((parts) => parts.flat());
  let cheaper = 0;
  const numRuns = Number(process.env.LOOP_RUNS ?? 25);
  await fc.assert(
    fc.asyncProperty(bodies, order, async (...program) => {
      const actions = turnsOf(...program);
      const [skipping, playing] = [await outcomesOf(actions, true), await outcomesOf(actions, false)];
      if (skipping.messages < playing.messages / 2) cheaper++;
      const index = playing.outcomes.findIndex((outcome, at) => outcome !== skipping.outcomes[at]);
      if (index >= 0) throw new Error(`step ${index}: ${skipping.outcomes[index]}, and not ${playing.outcomes[index]}`);
    }),
    { seed: 11, numRuns, endOnFailure: true },
  );
  t.true(cheaper > numRuns / 4, `only ${cheaper} programs had turns left out`);
});

test('a mistake after ten thousand frames is found, with its true values, and the frames cost no messages', async (t) => {
  const frame = (process, kind, more) => ({
    ...{ process, kind: 'submit', lag: 0, wait: 'timeline', signal: 'timeline', ...more },
    commands: [{ acquire: { resource: 'frame' } }, { [kind]: { frame: {} } }, { release: { resource: 'frame' } }],
  });
  const first = { ...frame('a', 'write'), commands: frame('a', 'write').commands.slice(1) };
  const bodies = [
    [first, frame('b', 'read')],
    [frame('a', 'write'), frame('b', 'read')],
    [frame('a', 'write'), frame('b', 'read', { wait: undefined })],
  ];
  const { outcomes, messages } = await outcomesOf(turnsOf(bodies, [0, ...Array(10_000).fill(1), 2]), true);
  const found = outcomes.slice(0, -3).flatMap((outcome, index) => (outcome.includes('error') ? [index] : []));
  t.deepEqual(found, [4 * 10_001 + 1]);
  t.regex(
    outcomes[found[0]],
    /error,data-race,202,Nothing.*201,202 .*error,invalid-signal,202,.* after that of 20003,/,
  );
  t.true(messages < 200, `${messages} messages`);
});
