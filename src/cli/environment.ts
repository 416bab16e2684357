import type { Command } from 'commander';
import type { EventEmitter } from 'node:events';

const OFF = /^(0|false|no|off)$/i;

/** Lets `--neighbour-uses` be given as `BORDERBAND_NEIGHBOUR_USES`, and so on for every flag of every command. */
export function readFlagsFromEnvironment(command: Command): void {
  for (const option of command.options) {
    if (option.name() === 'version') continue;
    const variable = `BORDERBAND_${option.name().toUpperCase().replaceAll('-', '_')}`;
    const value = process.env[variable];
    // Commander takes any value, even "false", as turning a switch on.
    if (value === '' || (option.isBoolean() && value !== undefined && OFF.test(value))) continue;
    option.env(variable);
    // Commander listens for a variable only where it was named before the option was added.
    const events = command as unknown as EventEmitter;
    events.on(`optionEnv:${option.name()}`, (text?: string) => events.emit(`option:${option.name()}`, text));
  }
  command.commands.forEach(readFlagsFromEnvironment);
}
