import { expect, test } from 'vitest';
import { html, htmlPage } from '../../src/support/html.ts';

test('text stays text in elements, attributes and the title', () => {
  const text = `<b>"Tom" & 'Jo'\x1b`;
  const escaped = '&lt;b&gt;&quot;Tom&quot; &amp; &#39;Jo&#39;\ufffd';
  const page = htmlPage(text, html`<p title="${text}">${text}</p>`);
  expect(page).toContain(`<title>${escaped}</title>`);
  expect(page).toContain(`<p title="${escaped}">${escaped}</p>`);
});

test('nested markup is escaped once, lists are joined, and absent parts give nothing', () => {
  const items = ['a&b', 0].map((item) => html`<li>${item}</li>`);
  expect(html`<ul>${items}${false}${undefined}</ul>`.source).toBe('<ul><li>a&amp;b</li><li>0</li></ul>');
});
