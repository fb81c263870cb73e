// The speed of a sweep of 100 devices, beside a real driver's.
import { denseImage } from '../test/support/sweep.js';
import { buildDriverLoop } from './driver-loop.js';
import { processStatus, reportsOf, runSweep, sweepFile, sweepOnFarm } from './fleet.js';
import { Missing } from './missing.js';
import { report } from './report.js';

const devices = 100;
const rounds = 3;
const passes = 5;

const rate = ({ queries, seconds }) => queries / seconds;
const speed = (run) => `${(rate(run) / 1e6).toFixed(1)} million/s, ${run.seconds.toFixed(2)} s`;

/** The first two CPUs that this process may use. */
function twoCores() {
  const cores = processStatus('self', 'Cpus_allowed_list')
    .split(',')
    .flatMap((range) => {
      const [first, last = first] = range.split('-').map(Number);
      return first === last ? [first] : [first, first + 1];
    });
  if (cores.length < 2) throw new Missing('This part needs two cores.');
  return cores.slice(0, 2);
}

/** Takes the measures in turn, so that a change in the machine's load touches all, and gives each one's median run. */
export async function medians(measures) {
  const runs = Object.keys(measures).map((name) => [name, []]);
  for (let round = 0; round < rounds; round++) for (const [name, list] of runs) list.push(await measures[name]());
  return Object.fromEntries(
    runs.map(([name, list]) => [name, list.sort((a, b) => a.seconds - b.seconds)[rounds >> 1]]),
  );
}

function compare(what, run, base, target) {
  const ratio = rate(run) / rate(base);
  report(what, `${ratio.toFixed(2)}x (${speed(run)})`, target && ratio >= target);
}

function twoAgainstOne(what, two, one, target) {
  const ratio = one.seconds / two.seconds;
  const figure = `${ratio.toFixed(2)}x (${one.seconds.toFixed(2)} to ${two.seconds.toFixed(2)} s)`;
  report(`two workers to one, ${what}`, figure, target && ratio >= target);
}

export async function sweeps({ fleet }) {
  const reports = reportsOf(fleet, devices);
  const loop = buildDriverLoop();
  const both = twoCores();
  const file = sweepFile(reports);
  const local = (file, cores) => runSweep(file, ['--workers', String(cores.length)], cores);
  // The cores of a virtual machine can differ by half, and the slower one would flatter two workers.
  const onFasterCore = async (file) => {
    const [first, second] = [await local(file, [both[0]]), await local(file, [both[1]])];
    return first.seconds < second.seconds ? first : second;
  };
  const smallest = sweepFile(reports.slice(0, 1));
  const { driver, startUp, ...swept } = await medians({
    driver: () => loop(passes),
    startUp: () => local(smallest, both),
    one: () => onFasterCore(file),
    two: () => local(file, both),
    oneUnpinned: () => runSweep(file, ['--workers', '1'], both),
    farmOfOne: () => sweepOnFarm(file, 1),
    farmOfTwo: () => sweepOnFarm(file, 2),
  });
  const { one, two, oneUnpinned, farmOfOne, farmOfTwo } = swept;
  const captured = await runSweep(sweepFile(['lavapipe']));
  const profiles = new Set(two.devices.map(({ profile }) => profile)).size;
  const digests = new Set(Object.values(swept).map(({ digest }) => digest)).size;
  const supported = driver.supported / passes;
  const perQuery = two.storedBytes / two.queries;

  report('C loop on lavapipe', speed(driver));
  report(
    'supported: C loop, captured lavapipe',
    `${supported}, ${captured.supported}`,
    supported === captured.supported,
  );
  report('queries, different profiles', `${two.queries}, ${profiles}`, profiles >= devices);
  report('different digests among the sweeps', digests, digests === 1);
  compare('local, two cores, to the C loop', two, driver, 15);
  compare('through Redis, two workers, to the C loop', farmOfTwo, driver, 3);
  twoAgainstOne('local, a core each', two, one, 1.6);
  twoAgainstOne('local, two cores for both', two, oneUnpinned, 1.6);
  twoAgainstOne('through Redis', farmOfTwo, farmOfOne, 1.6);
  report('a sweep of one device', `${startUp.seconds.toFixed(2)} s`);
  for (const [name, run] of Object.entries({ 'one worker': one, 'two workers': two, 'client of two': farmOfTwo })) {
    report(`CPU time, ${name}`, `${run.cpuSeconds.toFixed(2)} s`);
  }
  report('stored result', `${perQuery.toFixed(4)} byte a query`, perQuery <= 0.1);

  // The same devices with 16 times the flags: start-up and reading cost the same, and so count for little.
  const long = sweepFile(reports, { ...denseImage, flags: { subsetsOf: [1, 8, 16, 32, 128, 256, 1024] } });
  const longer = await medians({
    one: () => onFasterCore(long),
    two: () => local(long, both),
    farmOfOne: () => sweepOnFarm(long, 1),
    farmOfTwo: () => sweepOnFarm(long, 2),
  });
  twoAgainstOne('long sweep, local, a core each', longer.two, longer.one);
  twoAgainstOne('long sweep, through Redis', longer.farmOfTwo, longer.farmOfOne);
  report('CPU time, long sweep, client of two', `${longer.farmOfTwo.cpuSeconds.toFixed(2)} s`);
}
