import type { AlertMessage, MessageItem } from '@tidemark/dto';

const COLOURS: Record<AlertMessage['type'], string> = {
  'alert.started': '#b42318',
  'alert.recovered': '#067647',
  'alert.test': '#0e6f84',
  'summary.weekly': '#0e6f84',
};
const CELL = 'padding:8px 0;border-top:1px solid #e4e7ec;vertical-align:top';

const escaped = (text: string): string => text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);

const footer = ({ site }: AlertMessage): string =>
  `Sent by Tidemark. Change or stop this on the Alerts page of ${site}.`;

export function plainBody(message: AlertMessage): string {
  const line = ({ text, value, url }: MessageItem): string =>
    `- ${text}${value ? `: ${value}` : ''}${url ? `\n  ${url}` : ''}`;
  const sections = message.sections.map(({ heading, items }) =>
    [heading, ...items.map(line)].filter(Boolean).join('\n'),
  );
  return `${[message.title, ...sections, message.url, footer(message)].filter(Boolean).join('\n\n')}\n`;
}

function row({ text, value, url }: MessageItem): string {
  const label = url ? `<a href="${escaped(url)}" style="color:inherit">${escaped(text)}</a>` : escaped(text);
  const figure = `<td align="right" style="${CELL};padding-left:16px;white-space:nowrap">${escaped(value ?? '')}</td>`;
  return `<tr><td style="${CELL};word-break:break-word">${label}</td>${figure}</tr>`;
}

/** Mail programs keep only inline styles. Nothing in it is fetched from anywhere. */
export function htmlBody(message: AlertMessage): string {
  const colour = COLOURS[message.type];
  const sections = message.sections.map(({ heading, items }) => {
    const title = heading ? `<h2 style="margin:24px 0 6px;font-size:14px">${escaped(heading)}</h2>` : '';
    return `${title}<table width="100%" cellspacing="0" style="font:inherit">${items.map(row).join('\n')}</table>`;
  });
  const button = `display:inline-block;padding:10px 16px;border-radius:6px;background:${colour};color:#fff;text-decoration:none`;
  return `<!doctype html>
<html lang="en"><body style="margin:0;padding:24px;background:#fff;color:#101828">
<div style="max-width:560px;margin:auto;font:15px/1.5 system-ui,sans-serif">
<h1 style="margin:0 0 16px;font-size:20px;color:${colour}">${escaped(message.title)}</h1>
${sections.join('\n')}
${message.url ? `<p style="margin:24px 0"><a href="${escaped(message.url)}" style="${button}">Open in Tidemark</a></p>` : ''}
<p style="font-size:12px;color:#667085">${escaped(footer(message))}</p>
</div></body></html>`;
}
