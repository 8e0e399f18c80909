import { createInterface } from 'node:readline';
import { InputError } from '@tidemark/dto';

/** Has the user type the name of what is about to be removed. `consequence` is a sentence that says what is lost. */
export async function confirmRemoval(name: string, consequence: string): Promise<void> {
  if (!process.stdin.isTTY) throw new InputError(`${consequence} There is no terminal to ask on: confirm with --yes.`);
  const terminal = createInterface({ input: process.stdin, output: process.stderr, historySize: 0 });
  try {
    process.stderr.write(`${consequence}\n`);
    terminal.setPrompt(`Type ${name} to confirm: `);
    terminal.prompt();
    const line = await terminal[Symbol.asyncIterator]().next();
    if (line.done) process.stderr.write('\n');
    else if (line.value.trim().toLowerCase() === name.toLowerCase()) return;
    throw new InputError(`Nothing was removed. Type ${name} to confirm, or use --yes.`);
  } finally {
    terminal.close();
  }
}
