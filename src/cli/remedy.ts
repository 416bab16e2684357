import { InvalidArgumentError, Option, type Command } from 'commander';
import type { Range } from '../engine/faults';
import { DEFAULT_OPTIONS, OPTION_RANGES } from '../engine/remedies/options';
import { EXPORT_FORMAT_NAMES } from '../files/export/formats';
import { addCheckFlags } from './check-flags';
import { collect } from './io';
import type { RemedyFlags } from './remedy-run';

function numberIn({ min, max }: Range): (text: string) => number {
  return (text) => {
    if (/^-?\d+(\.\d+)?$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`It must be a number from ${min} to ${max}.`);
  };
}

export function register(program: Command): void {
  const { marginDb, maxLostShare, servedLevelDbm, room } = DEFAULT_OPTIONS;
  const ranges = OPTION_RANGES;
  addCheckFlags(
    program.command('remedy').description('plan the changes that clear a file of cells at the least loss of coverage'),
  )
    .option('--margin <dB>', 'how far below its limits a changed cell must stay', numberIn(ranges.marginDb), marginDb)
    .option(
      '--max-loss <percent>',
      'leave a cell to coordination if it would lose more of its served area',
      numberIn({ min: 0, max: 100 }),
      100 * maxLostShare,
    )
    .option(
      '--served-level <dBm>',
      'the reference-signal level that counts as served',
      numberIn(ranges.servedLevelDbm),
      servedLevelDbm,
    )
    .option('--max-tilt <degrees>', 'the most downtilt to add', numberIn(ranges.tiltDeg), room.tiltDeg)
    .option('--max-turn <degrees>', 'the most to turn an antenna, either way', numberIn(ranges.turnDeg), room.turnDeg)
    .option('--max-power-cut <dB>', 'the most power to take off (default: any)', numberIn(ranges.powerDb))
    .option('--max-lowering <metres>', 'the most to lower an antenna', numberIn(ranges.lowerM), room.lowerM)
    .option('--keep-codes', 'change no PCI or scrambling code')
    .option(
      '--lock <station[/cell][:settings]>',
      'keep these cells, or only their code,tilt,azimuth,power,height (repeatable)',
      collect,
    )
    .option('--output <file>', 'save every cell, with the changes made and its new verdict')
    .addOption(
      new Option('--format <format>', 'of --output (default: from its extension)').choices(EXPORT_FORMAT_NAMES),
    )
    .option('--changes <file>', 'save only the changes, one row a setting, as CSV or XLSX')
    .option('--json', 'print the plan as JSON')
    .action(async (files: string[], flags: RemedyFlags) => {
      const { runRemedy } = require('./remedy-run') as typeof import('./remedy-run');
      await runRemedy(files, flags);
    });
}
