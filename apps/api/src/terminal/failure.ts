import { DatabaseUnavailableError } from '@tidemark/database';
import { InputError } from '@tidemark/dto';
import { explainNativeModuleFailure } from './native-module';

export function describeFailure(error: unknown): string {
  const nativeModuleFailure = explainNativeModuleFailure(String(error));
  if (nativeModuleFailure) return nativeModuleFailure;
  if (error instanceof InputError) return error.message;
  if (error instanceof DatabaseUnavailableError)
    return `${error.message}. Check that it runs and has room, and try again.`;
  if ((error as NodeJS.ErrnoException | undefined)?.code === 'ENOSPC')
    return 'The disk is full. Free some room, and try again.';
  const { message, stack } = error instanceof Error ? error : new Error(String(error));
  return process.env.DEBUG ? String(stack) : `${message}. Run it again with DEBUG=1 to see where this happened.`;
}

export function reportFailure(error: unknown): void {
  console.error(`tidemark: ${describeFailure(error)}`);
  process.exitCode = 1;
}
