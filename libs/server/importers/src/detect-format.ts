import { InputError } from '@tidemark/dto';
import { awsLoadBalancer } from './formats/aws-load-balancer';
import { caddy } from './formats/caddy';
import { cloudFront } from './formats/cloudfront';
import { NCSA_FORMATS } from './formats/ncsa';
import { ndjson } from './formats/ndjson';
import { nginxJson } from './formats/nginx-json';
import { traefik } from './formats/traefik';
import { w3c } from './formats/w3c';
import type { Line } from './input/line-builder';
import { quote } from './quote';
import type { Format } from './types';

/** Of two formats that as many lines speak for, the earlier wins. */
const FORMATS: readonly Format[] = [
  ndjson,
  ...NCSA_FORMATS,
  caddy,
  traefik,
  nginxJson,
  cloudFront,
  w3c,
  awsLoadBalancer,
];

export function detectFormat(sample: Line[]): Format | undefined {
  const texts = sample.flatMap((line) => ('text' in line ? [line.text] : []));
  const votes = FORMATS.map((format) => texts.filter((text) => format.recognises(text)).length);
  const most = Math.max(...votes);
  return most > 0 ? FORMATS[votes.indexOf(most)] : undefined;
}

export function unknownFormat([first]: Line[]): InputError {
  const start = first && ('text' in first ? `it starts with ${quote(first.text)}` : first.fault);
  const known = FORMATS.map((format) => format.name).join(', ');
  return new InputError(`The file is in no known format${start ? `: ${start}` : ''}. The known formats are ${known}.`);
}
