/** Self-contained HTML pages, in which people's text stays text. */
import { printable } from './text.ts';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

/** Markup that is known to be safe. Only `html` makes it. */
class Markup {
  constructor(readonly source: string) {}
}

export type Html = Markup;
type Content = Html | string | number | false | undefined | readonly Content[];

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (typeof content === 'object') return content.map(sourceOf).join('');
  if (content === false || content === undefined) return '';
  return printable(String(content)).replace(/[&<>"']/g, (mark) => ENTITIES[mark] ?? mark);
}

/** Escapes everything put into it except other `html`. Lists are joined; false and undefined give nothing. */
export function html(parts: TemplateStringsArray, ...contents: Content[]): Html {
  return new Markup(parts.map((part, index) => part + sourceOf(contents[index])).join(''));
}

const BASE_STYLE = `
* { box-sizing: border-box; }
body { margin: 2rem auto; padding: 0 1rem; max-width: 62rem; color: #1b1b1b; background: #fff;
  font: 15px/1.45 system-ui, sans-serif; overflow-wrap: break-word; }
h1, h2, h3 { line-height: 1.2; break-after: avoid; }
table { border-collapse: collapse; width: 100%; }
th, td { padding: .35em .6em; border-bottom: 1px solid #ccc; text-align: left; vertical-align: top; }
tr { break-inside: avoid; }
.quiet { color: #555; }
@media print { body { margin: 0; padding: 0; max-width: none; font-size: 9.5pt; } }
`;

/** A whole page that loads nothing and runs nothing. `style` is our own CSS, never a person's text. */
export function htmlPage(title: string, body: Html, style: string = ''): string {
  const opening = html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>`;
  return `${opening.source}\n<style>${BASE_STYLE}${style}</style>\n</head>\n<body>\n${body.source}\n</body>\n</html>\n`;
}
