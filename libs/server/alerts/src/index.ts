export { type AlertDetails, checkRule, type RuleDetails } from './alert-checks';
export * from './alerts';
export { checkAlerts, type Sources } from './check';
export { Courier } from './delivery/courier';
export { type Channels } from './delivery/channels';
export { verifyMailServer } from './delivery/verify-mail-server';
export { type AlertHistory, forgetOldHistory, readHistories } from './history';
export { testAlert } from './test-alert';
export { describeRule } from './words';
