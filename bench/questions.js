// One query over a folder of thousands of reports: its time beside parsing them, and the memory of each command.
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { bin } from '../test/support/cli.js';
import { measure, out, runSweep, scratch, sweepFile } from './fleet.js';
import { Missing } from './missing.js';
import { report } from './report.js';
import { medians } from './sweeps.js';

const leastReports = 4000;
const limit = 500e6;
const parseAll = `const fs = require('node:fs'), folder = process.argv[1];
for (const name of fs.readdirSync(folder)) JSON.parse(fs.readFileSync(folder + '/' + name, 'utf8'));`;

const question = (devices, format) => sweepFile([devices], { formats: [format], handleTypes: ['OPAQUE_FD'] });
const time = ({ seconds, cpuSeconds }) => `${seconds.toFixed(2)} s, ${cpuSeconds.toFixed(2)} s of CPU`;

export async function questions({ reports }) {
  const count = reports && existsSync(reports) ? readdirSync(reports).length : 0;
  if (count < leastReports)
    throw new Missing(`Give a folder of ${leastReports} or more reports with --reports FOLDER.`);
  const folder = resolve(reports);
  const env = { XDG_CACHE_HOME: join(scratch, 'cache'), VKFARM_NO_CACHE: '' };
  const [one, another] = ['R8G8B8A8_UNORM', 'R16G16B16A16_SFLOAT'].map((format) => question(folder, format));
  const { parse, first, second } = await medians({
    parse: () => measure(['--eval', parseAll, folder]),
    first: () => {
      rmSync(env.XDG_CACHE_HOME, { recursive: true, force: true });
      return runSweep(one, [], undefined, env);
    },
    second: () => runSweep(another, [], undefined, env),
  });
  const [toParse, toFirst] = [first.seconds / parse.seconds, second.seconds / first.seconds];
  report(`reading and parsing ${count} reports`, time(parse));
  report('first question, to parsing', `${toParse.toFixed(2)}x (${time(first)})`, toParse <= 2.5);
  report('second question, to the first', `${toFirst.toFixed(2)}x (${time(second)})`, toFirst <= 0.2);
  const uncached = await runSweep(another);
  report('digest without the cache', uncached.digest.slice(0, 16), uncached.digest === second.digest);

  const dense = sweepFile([folder]);
  const [onOne, onTwo] = [await runSweep(dense, ['--workers', '1']), await runSweep(dense, ['--workers', '2'])];
  const gain = onOne.seconds / onTwo.seconds;
  report('dense sweep, two workers to one', `${gain.toFixed(2)}x (${time(onOne)}; ${time(onTwo)})`, gain >= 1.6);

  const peak = (name, { peakBytes }) =>
    report(`memory, ${name}`, `${Math.round(peakBytes / 1e6)} MB`, peakBytes < limit);
  peak('dense sweep', onTwo);
  peak('first question', first);
  peak('second question', second);
  await runSweep(one, [], undefined, env);
  peak('results', await measure([bin, 'results', out, '--json']));
  peak('devices', await measure([bin, 'devices', folder, '--json']));
  peak('import', await measure([bin, 'import', folder, '--out', join(scratch, 'profiles'), '--json']));
  const archive = join(scratch, 'reports.tar.gz');
  execFileSync('tar', ['-czf', archive, '-C', folder, '.']);
  peak('question to an archive', await runSweep(question(archive, 'R8G8B8A8_UNORM')));
}
