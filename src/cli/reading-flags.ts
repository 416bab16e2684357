import type { Command } from 'commander';
import { TECHNOLOGIES, type Technology } from '../engine/types';
import { choiceOption } from './choice-option';
import { collect } from './io';

/** How every command that takes a file of cells is told to read it. */
export interface ReadingFlags {
  patterns?: string;
  crs?: string;
  column?: string[];
  set?: string[];
  sheet?: string[];
  technology?: Technology;
  mapping?: string;
  saveMapping?: string;
}

export function addReadingFlags(command: Command): Command {
  return command
    .option('--patterns <dir>', 'a folder of the antenna patterns that the cells name: MSI, Planet, NSMA or Atoll')
    .option('--crs <epsg>', 'the grid of eastings and northings, such as EPSG:3006')
    .option('--column <header=field>', 'read a column as that field, or "ignore" it (repeatable)', collect)
    .option('--set <field=value>', 'give a value to the rows that have none (repeatable)', collect)
    .option('--sheet <name>', 'read only this sheet (repeatable; default: all that hold cells)', collect)
    .addOption(choiceOption('--technology <name>', 'of cells that name none, as in HCM files', TECHNOLOGIES))
    .option('--mapping <file>', 'a saved way to read the file; other flags come before it')
    .option('--save-mapping <file>', 'save the flags that say how to read the file, once it has been read');
}
