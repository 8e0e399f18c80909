export const REQUIRED_FIELDS = ['id', 'type', 'at', 'visitor', 'url'];

export const CLIENT_FIELDS = ['referrer', 'country', 'browser', 'os', 'device'];

/** All but the measures. */
export const OPTIONAL_FIELDS = [...CLIENT_FIELDS, 'attribution', 'message', 'stack', 'release', 'name', 'props'];
