export { setProxyWarning } from './warnings/proxy';
export { StorageProbe, testStorage } from './storage-probe';
export { cannotStoreEvents } from './warnings/storage';
export { listWarnings } from './warnings';
export type { WarningContext } from './warnings/warning-check';
export { TrustedClock } from './trusted-clock';
export { describeDuration } from './warnings/clock';
