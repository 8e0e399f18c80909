import { InputError } from '@tidemark/dto';
import { logFormat } from '../logs/log-format';
import { parseStatus, withoutPort } from '../logs/logged-request';
import { parseRequestLine, QUOTED, unescapeText, unescapeUrl } from '../logs/quoted-fields';

/** [type] time balancer client target, three durations, status, target's status, two sizes, "request" "user agent" … */
const LINE = new RegExp(
  String.raw`^(?:[a-z2]+ )?(\d{4}-\S+Z) \S+ (\S+) \S+(?: [\d.-]+){3} (\d{3}|-) \S+ \d+ \d+ ${QUOTED}(?: ${QUOTED}(?: |$)|$)`,
);

/** Application and Classic Load Balancers. Neither logs the referrer. */
export const awsLoadBalancer = logFormat({
  name: 'AWS load balancer log',
  recognises: (text) => LINE.test(text),
  createParser: (times) => (text) => {
    const match = LINE.exec(text);
    if (!match) throw new InputError('not a line of an AWS load balancer log');
    const [, time = '', client = '', status = '', request = '', userAgent] = match;
    const { method, target } = parseRequestLine(request);
    // A TCP listener's connection.
    if (method === '-') return null;
    return {
      at: times.read(time),
      address: withoutPort(client),
      method,
      target: unescapeUrl(target),
      status: parseStatus(status),
      userAgent: userAgent && unescapeText(userAgent),
    };
  },
});
