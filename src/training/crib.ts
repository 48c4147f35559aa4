/** A profile on a few printed pages, to keep beside the keyboard. */

import { inAskingOrder, OBLIGATION_WORDS } from '../profile/fields.ts';
import type { Field, Profile } from '../profile/types.ts';
import { anyOf } from '../rules/options.ts';
import type { RuleContext } from '../rules/types.ts';
import { type Html, html, htmlPage } from '../support/html.ts';
import { listed } from '../support/text.ts';
import { termsOf } from './drills/terms.ts';

const MOST_EXAMPLES = 3;
const SECTIONS: [Field['ask'], string][] = [
  ['item', 'For every item'],
  ['once', 'The same for a whole collection'],
  ['more', 'When they apply'],
];
const STYLE = `
h1 { margin: 0; } h2 { margin: 1.2em 0 .3em; font-size: 1.15em; } p { margin: .3em 0; }
table { table-layout: fixed; } thead th { border-bottom: 2px solid #1b1b1b; }
thead th:first-child { width: 15%; } thead th:last-child { width: 30%; }
ul { margin: 0; padding-left: 1.1em; } small { display: block; font-weight: normal; }
.required { font-weight: bold; color: #8a1c00; }
samp { display: block; margin-bottom: .3em; font: .9em/1.3 ui-monospace, monospace; overflow-wrap: anywhere; }
samp + samp { padding-top: .3em; border-top: 1px dotted #999; }
@page { margin: 11mm; }
@media print { body { font-size: 8pt; line-height: 1.25; } th, td { padding: .25em .5em; } }
`;

function row(field: Field): Html {
  const { label, obligation, repeatable, question, guidance, examples } = field;
  const tone = obligation === 'required' || obligation === 'one-of' ? 'required' : 'quiet';
  return html`<tr>
<th scope="row">${label}<small class="${tone}">${OBLIGATION_WORDS[obligation]}</small>${repeatable && html`<small class="quiet">may repeat</small>`}</th>
<td><em>${question}</em><ul>${guidance.map((point) => html`<li>${point}</li>`)}</ul></td>
<td>${examples.slice(0, MOST_EXAMPLES).map(({ value }) => html`<samp>${value}</samp>`)}</td>
</tr>\n`;
}

function section(heading: string, fields: Field[]): Html | false {
  return (
    fields.length > 0 &&
    html`<h2>${heading}</h2>
<table><thead><tr><th>Field</th><th>What to do</th><th>Written like this</th></tr></thead>
<tbody>${fields.map(row)}</tbody></table>\n`
  );
}

function generalRules(profile: Profile, fields: Field[]): string[] {
  const named = (some: Field[]): string => listed(some.map(({ label }) => label));
  const blank = fields.filter(({ obligation }) => obligation === 'leave-blank');
  const derived = fields.filter(({ derive }) => derive);
  return [
    `Several values in one field are written like this: first${profile.separator}second`,
    ...profile.groups.map((group) => `Fill in at least one of ${anyOf(profile, group.fields)}.`),
    ...(derived.length > 0 ? [`Fieldwise fills in ${named(derived)} for you.`] : []),
    ...(blank.length > 0 ? [`Leave ${named(blank)} blank.`] : []),
  ];
}

/** A list that another field narrows is printed in its parts. */
function termLists(field: Field, context: RuleContext): Html[] {
  const groups = new Map<string, string[]>();
  for (const { label, under } of termsOf(field, context)) {
    const parents = field.vocabulary?.narrowedBy ? under : undefined;
    for (const heading of parents?.map((parent) => `${field.label}, for ${parent}`) ?? [field.label]) {
      groups.set(heading, [...(groups.get(heading) ?? []), label]);
    }
  }
  return [...groups].map(([heading, labels]) => html`<p><strong>${heading}:</strong> ${labels.join(' · ')}</p>\n`);
}

export function cribSheet(context: RuleContext): string {
  const { profile } = context;
  const { name, guideline } = profile;
  const fields = inAskingOrder(profile);
  const asked = fields.filter(({ obligation }) => obligation !== 'leave-blank');
  const lists = asked.filter(({ ask }) => ask === 'item').flatMap((field) => termLists(field, context));
  const source = [guideline?.title, guideline?.publisher, guideline?.version, guideline?.license].filter(Boolean);
  const title = `${name}: crib sheet`;
  const body = html`<h1>${title}</h1>
${source.length > 0 && html`<p class="quiet">A summary in Fieldwise's words. Source: ${source.join(', ')}</p>`}
<ul>${generalRules(profile, fields).map((rule) => html`<li>${rule}</li>`)}</ul>
${SECTIONS.map(([when, heading]) =>
  section(
    heading,
    asked.filter(({ ask }) => ask === when),
  ),
)}
${lists.length > 0 && html`<h2>Terms to choose from</h2>${lists}`}`;
  return htmlPage(title, body, STYLE);
}
