import type { Command } from 'commander';

/** Commander puts its suggestion on a second line. */
export const inOneLine = (text: string): string =>
  `${text
    .replace(/^error:/, 'tidemark:')
    .trim()
    .replace(/\n/g, ' ')}\n`;

/** Commander would say that --site is missing before it saw that --sit is a slip for it. */
export function checkRequiredOptionsLast(command: Command): void {
  command.commands.forEach(checkRequiredOptionsLast);
  for (const option of command.options.filter(({ mandatory }) => mandatory)) {
    option.makeOptionMandatory(false);
    const { flags, description } = option;
    command.hook('preAction', () => {
      if (command.getOptionValue(option.attributeName()) !== undefined) return;
      command.error(`error: ${flags} is required: ${description}.`);
    });
    option.description += ' (required)';
  }
}
