import { createInterface } from 'node:readline';
import { Writable } from 'node:stream';
import { InputError } from '@tidemark/dto';

/** The first line of standard input. */
export async function passwordFromStdin(): Promise<string> {
  for await (const line of createInterface({ input: process.stdin })) {
    process.stdin.destroy();
    return line.replace(/^\uFEFF/, '');
  }
  throw new InputError('Standard input held no password. Pipe one in, or leave out --password-stdin.');
}

/** Asks twice, without showing what is typed. */
export async function promptForPassword(): Promise<string> {
  if (!process.stdin.isTTY) throw new InputError('There is no terminal to ask for a password. Use --password-stdin.');
  const nowhere = new Writable({ write: (_, __, done) => done() });
  const terminal = createInterface({ input: process.stdin, output: nowhere, terminal: true, historySize: 0 });
  const lines = terminal[Symbol.asyncIterator]();
  const ask = async (prompt: string): Promise<string> => {
    process.stderr.write(prompt);
    const line = await lines.next();
    process.stderr.write('\n');
    if (line.done) throw new InputError('No password was given, and nothing was changed.');
    return line.value;
  };
  try {
    const password = await ask('Password: ');
    if (password !== (await ask('Once more: '))) throw new InputError('The two passwords differ. Try again.');
    return password;
  } finally {
    terminal.close();
  }
}
