// Times the bundle in dist/ side by side with its peers. See: npm run bench -- --help
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { Command as CommandLine, InvalidArgumentError } from 'commander';
import { choicesOption } from '../src/cli/options.js';
import { SETTLING_MS } from '../src/system/result-cache.js';
import { startStandInApi } from '../test/host/stand-in-api.js';
import { type Home, makeHome, recordPlugins } from './home.js';
import { copyLibrary, skillNamesIn, writeLibrary } from './library.js';
import { type Effort, measure } from './measure.js';
import { type Result, renderResults, TARGET_SIZE } from './results.js';
import { BARE_NODE, ROWS, type Row } from './rows.js';

/** Start-up differs from bare Node by a few milliseconds, which only many runs can show. */
const START_UP_RUNS_A_RUN = 10;

interface Options extends Effort {
  rows?: string[];
  sizes?: number[];
  from?: string;
  seed: number;
  dist: string;
  peers: string;
}

function positive(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Give a whole number above 0.');
  return Number(text);
}

const absolute = (folder: string): string => path.resolve(process.env.INIT_CWD ?? '.', folder);

const options = new CommandLine('npm run bench --')
  .addOption(choicesOption('--rows <rows>', 'what to time', Object.keys(ROWS)))
  .option('--sizes <sizes>', 'skills in each library (default: 100,1000,10000)', (text) =>
    text.split(',').map(positive),
  )
  .option('--from <folder>', 'a folder of real skills (default sizes: a tenth of them, and all)', absolute)
  .option('--runs <count>', 'timed runs of each command, and ten times as many for start-up', positive, 11)
  .option('--seconds <count>', 'start no new run of a row at one size after this long', positive, 25)
  .option('--seed <number>', 'chooses the made-up skills', positive, 1)
  .option('--dist <folder>', 'the bundle to time', absolute, path.join(import.meta.dirname, '..', 'dist'))
  .option(
    '--peers <folder>',
    'where the peers are installed',
    absolute,
    path.join(os.homedir(), '.cache', 'upskill-peers'),
  )
  .parse()
  .opts<Options>();

function librarySizes({ sizes, from }: Options): number[] {
  if (sizes) return sizes.toSorted((a, b) => a - b);
  if (!from) return [100, 1000, 10_000];
  const { length } = skillNamesIn(from);
  return [Math.ceil(length / 10), length];
}

async function timeRow(row: Row, home: Home, api: string, size?: number): Promise<Result[]> {
  const stage = { ...options, api, skills: home.skills };
  const ours = row.ours(stage);
  // A larger library is there to show scaling, and would keep the slowest peer busy for minutes.
  const peer = (size ?? 0) <= TARGET_SIZE ? row.peer(stage) : undefined;
  console.error(`Timing ${ours.map(({ label }) => label).join('; ')}${size ? ` on ${size} skills` : ''}`);
  const runs = options.runs * (row.isStartUp ? START_UP_RUNS_A_RUN : 1);
  const timings = await measure([...new Set([BARE_NODE, ...ours, peer ?? BARE_NODE])], home, { ...options, runs });
  const [bare, ofPeer] = [timings.get(BARE_NODE), peer && timings.get(peer)];
  return ours.flatMap((command) => {
    const [{ label, target }, timing] = [command, timings.get(command)];
    return timing && bare
      ? { label, target, size, timing, bare, peer: peer && ofPeer && { ...ofPeer, label: peer.label } }
      : [];
  });
}

async function timeRows(rows: Row[], api: string, fill: (home: Home) => void, size?: number): Promise<Result[]> {
  if (rows.length === 0) return [];
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'upskill-bench-')));
  const remove = (): void => fs.rmSync(root, { recursive: true, force: true });
  process.once('exit', remove);
  const home = makeHome(root);
  fill(home);
  // upskill caches nothing about a file that was only just written.
  await setTimeout(SETTLING_MS);
  const results: Result[] = [];
  for (const row of rows) results.push(...(await timeRow(row, home, api, size)));
  remove();
  return results;
}

process.once('SIGINT', () => process.exit(130));
const { from, seed } = options;
const chosen = Object.entries(ROWS).flatMap(([name, row]) => ((options.rows?.includes(name) ?? true) ? row : []));
const [startUps, readers] = [chosen.filter((row) => row.isStartUp), chosen.filter((row) => !row.isStartUp)];
const api = await startStandInApi();
const results = await timeRows(startUps, api.url, recordPlugins);
for (const size of librarySizes(options)) {
  const fill = ({ skills }: Home): void => (from ? copyLibrary(skills, size, from) : writeLibrary(skills, size, seed));
  results.push(...(await timeRows(readers, api.url, fill, size)));
}
api.close();

const machine = `${os.availableParallelism()} cores of ${os.cpus()[0]?.model}, ${os.type()}, Node ${process.version}`;
console.log(`${machine}; ${from ? `skills from ${from}` : `made-up skills, seed ${seed}`}.\n`);
console.log(renderResults(results));
