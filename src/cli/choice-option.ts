import { InvalidArgumentError, Option } from 'commander';

/** Takes the graph's spelling of a value, also in lower case and with hyphens. */
export function choiceOption(flags: string, description: string, choices: readonly string[]): Option {
  return new Option(flags, description).choices(choices).argParser((text) => {
    const choice = text.toUpperCase().replaceAll('-', '_');
    if (choices.includes(choice)) return choice;
    throw new InvalidArgumentError(`It must be one of ${choices.join(', ')}.`);
  });
}
