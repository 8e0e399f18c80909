import { TimeReader } from '../time/time-reader';
import type { LineFormat } from '../types';
import type { LoggedRequest } from './logged-request';
import { Pageviews } from './pageviews';

/** Gives null for an entry that is no request, and nothing for a header. Throws an InputError for a bad line. */
type RequestParser = (text: string) => LoggedRequest | null | undefined;

export interface LogSyntax {
  name: string;
  recognises: (text: string) => boolean;
  /** Called once for each file. `times` reads a time without a zone in the site's. */
  createParser(times: TimeReader): RequestParser;
}

/** Joins one log's syntax to the rules that all logs share. */
export function logFormat(syntax: LogSyntax): LineFormat {
  return {
    name: syntax.name,
    recognises: syntax.recognises,
    open(context, notes) {
      const parse = syntax.createParser(new TimeReader(context, notes));
      const pageviews = new Pageviews(context, notes);
      return {
        read({ text, number: line }) {
          const request = parse(text);
          if (request === null) return { line, skipped: 'not a request' };
          return request && pageviews.read(request, text, line);
        },
        close: () => pageviews.close(),
      };
    },
  };
}
