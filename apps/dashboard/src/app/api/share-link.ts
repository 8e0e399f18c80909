import { BASE_PATH } from './base-path';

const path = location.pathname.startsWith(`${BASE_PATH}/`)
  ? location.pathname.slice(BASE_PATH.length)
  : location.pathname;
const [start, token] = /^\/share\/([\w-]+)/.exec(path) ?? [];

/** Under /share/TOKEN the whole dashboard runs as that link, and its routes start there. */
export const SHARE_LINK = start && token ? { base: BASE_PATH + start, token } : undefined;
