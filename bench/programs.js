// What `watch` costs beside the validation layer, and `exec` beside SwiftShader. Each program times its own loop.
import { spawnSync } from 'node:child_process';
import { buildPrograms, validation } from '../test/programs/support.js';
import { bin, cleanEnv } from '../test/support/cli.js';
import { onlyDriver } from '../test/support/drivers.js';
import { Missing } from './missing.js';
import { report } from './report.js';

const rounds = 3;
const maxGrowth = 1.25;
const printPeak = `data:text/javascript,process.on('exit', () => console.error(process.resourceUsage().maxRSS))`;

const loops = {
  'submits, private image': ['submits', 20_000],
  'submits, shared image': ['submits shared=yes', 20_000],
  'draws, private image': ['draws draws=5000', 100],
  'draws, shared image': ['draws draws=5000 shared=yes', 100],
};
const handoff = 'handoff sync=binary slots=3';

function prepare() {
  try {
    return { program: buildPrograms(), lavapipe: onlyDriver('lavapipe'), swiftshader: onlyDriver('swiftshader') };
  } catch (error) {
    throw new Missing(`The programs need the packages of infra/bootstrap.sh.\n${error.message}`);
  }
}

/** Runs the command, through `vkfarm MODE` if a mode is given. */
function measure(command, env, mode) {
  const [file, ...args] = mode ? [process.execPath, '--import', printPeak, bin, mode, '--', ...command] : command;
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(file, args, { env: cleanEnv(env), encoding: 'utf8' });
  const total = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`${command.join(' ')} ended with ${status}:\n${stdout}${stderr}`);
  const seconds = Number(/frames in (\S+) s/.exec(stdout)[1]);
  return { seconds, total, peakBytes: 1024 * Number(stderr.trim().split('\n').at(-1)) };
}

/** Runs each way in turn, several times, and gives the run of each with the median time. */
function sideBySide(command, ways) {
  const runs = Array.from({ length: rounds }, () => ways.map(([env, mode]) => measure(command, env, mode)));
  return ways.map((_, way) => runs.map((round) => round[way]).sort((a, b) => a.seconds - b.seconds)[rounds >> 1]);
}

export function programs({ scale }) {
  const { program, lavapipe, swiftshader } = prepare();
  const scaled = (frames) => Math.ceil(frames * scale);
  const command = (line, frames) => [program, ...line.split(' '), `frames=${scaled(frames)}`];
  // Compiles vkfarm's native code, if the cache lacks it.
  measure(command('submits', 1), {}, 'exec');

  for (const [name, [line, frames]] of Object.entries(loops)) {
    const ways = [[lavapipe], [{ ...lavapipe, ...validation }], [lavapipe, 'watch']];
    const [bare, validated, watched] = sideBySide(command(line, frames), ways);
    const slowdown = ({ seconds, total }) => `${(seconds / bare.seconds).toFixed(2)}x (${total.toFixed(2)} s in all)`;
    report(`${name}: lavapipe`, `${((1e6 * bare.seconds) / scaled(frames)).toFixed(1)} µs a frame`);
    report(`${name}: validation layer`, slowdown(validated));
    report(`${name}: watch`, slowdown(watched), watched.seconds < validated.seconds);
  }

  const frames = 20_000;
  const [real, simulated] = sideBySide(command(handoff, frames), [[swiftshader], [{}, 'exec']]);
  const rate = ({ seconds }) => `${Math.round(scaled(frames) / seconds)} frames a second`;
  const ratio = real.seconds / simulated.seconds;
  report('two processes: SwiftShader', rate(real));
  report('two processes: exec', `${rate(simulated)}, ${ratio.toFixed(2)}x`, ratio >= 0.5);

  const counts = [100_000, 1_000_000];
  const [from, to] = counts.map((count) => measure(command(`${handoff} write=clear`, count), {}, 'exec').peakBytes);
  const figure = `${(to / from).toFixed(2)}x (${Math.round(from / 1e6)} to ${Math.round(to / 1e6)} MB)`;
  report(`exec's peak memory, ${counts.map(scaled).join(' to ')} frames`, figure, to <= from * maxGrowth);
}
