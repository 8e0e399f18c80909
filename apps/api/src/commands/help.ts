import type { Command } from 'commander';

/** Commander's own goes only one level down, and suggests nothing for a slip. */
export function helpCommand(program: Command): void {
  program
    .helpCommand(false)
    .command('help')
    .description('Explain a command, with examples.')
    .argument('[command...]', 'such as import, or site add')
    .action((names: string[]) => {
      let command = program;
      for (const name of names) {
        if (command.commands.length === 0) break;
        // Given a name that it does not know, `parse` suggests the nearest and exits.
        command = command.commands.find((known) => known.name() === name) ?? command.parse([name], { from: 'user' });
      }
      command.help();
    });
}
