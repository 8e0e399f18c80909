import type { Storage } from '@tidemark/sessions';
import type { StorageProbe } from '../storage-probe';

export interface WarningContext extends Storage {
  /** The PUBLIC_URL setting. */
  publicUrl: string | undefined;
  hasCountryFile: boolean;
  /** What only a running server knows. `tidemark doctor` has none of it. */
  server?: {
    probe: StorageProbe;
    /** The address at which the admin opened Status. */
    openedAt: string;
    isBehindUntrustedProxy: boolean;
  };
}

/** Gives a warning that names the cause and the fix, or undefined. It runs each time Status is opened. */
export type WarningCheck = (context: WarningContext) => string | undefined | Promise<string | undefined>;
