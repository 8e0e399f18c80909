export { addressMatcher, MAX_ADDRESS_LENGTH, normalizeAddress } from './address';
export { cleanStack } from './clean-stack';
export { countryFromHeaders, openCountryLookup } from './country';
export { fingerprintError } from './fingerprint';
export { remember } from './remember';
export { attributeSource, CLICK_IDS } from './source';
export { stackFrames } from './stack-frames';
export { describeClient, isBot } from './user-agent';
