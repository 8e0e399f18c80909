/** What a log's field tells of a request. The parts of a time come from Apache's `%{…}t`. */
export type Role =
  | 'address'
  | 'forwardedFor'
  | 'host'
  | 'serverName'
  | 'request'
  | 'method'
  | 'target'
  | 'path'
  | 'query'
  | 'status'
  | 'referrer'
  | 'userAgent'
  | 'time'
  | 'year'
  | 'month'
  | 'day'
  | 'hour'
  | 'minute'
  | 'second'
  | 'fraction'
  | 'half'
  | 'offset';

export interface Field {
  /** As the format string has it. */
  name: string;
  /** None for a field that is passed over. */
  role?: Role;
  /** A sticky pattern that finds the field's end. Without one, it ends at the text that follows it. */
  shape?: RegExp;
}

export type Meaning = Omit<Field, 'name'>;

/** A log's line, as fields and the fixed texts between them. */
export type Layout = (Field | string)[];

export const SHAPES = {
  /** Proxies and upstream servers are listed with commas, and nginx puts a colon between groups of upstreams. */
  list: /[^\s,"|;\]]*(?:(?:, ?| : )[^\s,"|;\]]+){0,50}/y,
  host: /(?:\[[\da-f:]+\]|[\w.*-]*)(?::\d+)?/iy,
  word: /[\w-]*/y,
  path: /[^\s?"]*/y,
  commonTime: /\d\d?\/\w{3}\/\d{4}(?::\d\d){3}(?:\.\d+)?(?: [+-]\d{4})?/y,
  request: /[A-Z]+ \S+ HTTP\/[\d.]+|-/y,
};
