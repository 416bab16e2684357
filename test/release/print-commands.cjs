// Loaded before the command's own code, it prints what every command accepts instead of running one.
const { Command } = require('commander');

function describe(command, path) {
  const flags = command.options.map((option) => [
    option.long,
    {
      short: option.short,
      value: option.required ? 'required' : option.optional ? 'optional' : 'none',
      mandatory: option.mandatory && option.defaultValue === undefined,
      choices: option.argChoices,
      default: option.defaultValue,
      variable: option.envVar,
    },
  ]);
  const operands = command.registeredArguments.map(({ required, argChoices }) => ({ required, choices: argChoices }));
  return [
    [path, { operands, flags: Object.fromEntries(flags) }],
    ...command.commands.flatMap((each) => describe(each, `${path} ${each.name()}`)),
  ];
}

Command.prototype.parseAsync = async function () {
  console.log(JSON.stringify(Object.fromEntries(describe(this, this.name())), null, 1));
};
