import { Option, type Command } from 'commander';
import { existsSync } from 'node:fs';
import { refuse } from '../engine/faults';
import { TEMPLATE_FORMATS, type TemplateFormat } from '../files/export/formats';
import { outputFormat } from './check-output';
import { writeOutput } from './io';

async function writeTemplateTo({ output, format: given }: { output?: string; format?: TemplateFormat }): Promise<void> {
  const format = output === undefined ? (given ?? 'csv') : outputFormat(output, given, TEMPLATE_FORMATS);
  // It may be the template that someone has since filled in.
  if (output !== undefined && existsSync(output)) refuse('--output', `${output} exists already. Choose another name.`);
  if (output === undefined && format === 'xlsx' && process.stdout.isTTY)
    refuse('--format', 'A workbook needs --output.');
  const { writeTemplate } = require('../files/write-cells') as typeof import('../files/write-cells');
  const bytes = await writeTemplate(format);
  if (output === undefined) process.stdout.write(bytes);
  else writeOutput(output, bytes);
}

export function register(program: Command): void {
  program
    .command('template')
    .description('write a file of cells to fill in, with one example row')
    .option('--output <file>', 'a new file to write (default: standard output)')
    .addOption(new Option('--format <format>', '(default: from the extension, or csv)').choices(TEMPLATE_FORMATS))
    .action(writeTemplateTo);
}
