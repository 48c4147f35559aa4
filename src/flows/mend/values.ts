/** A field's values across the catalog, and replacing one everywhere. */
import { ruleContext } from '../../catalog/rule-context.ts';
import { toned } from '../../dialog/lines.ts';
import type { Item } from '../../dialog/prompts.ts';
import { similarGroups } from '../../mending/similar.ts';
import { fieldValues, NO_VALUE, replacing, type UsedValue, writtenForm } from '../../mending/values.ts';
import { valuesText } from '../../mending/wording.ts';
import { ITEM_KIND, inAskingOrder } from '../../profile/fields.ts';
import type { Field } from '../../profile/types.ts';
import { sameValues } from '../../rules/values.ts';
import { counted, quoted } from '../../support/text.ts';
import { browseThese } from '../browse/list.ts';
import { type Desk, showingTrouble, trailTo } from '../desk.ts';
import { narrowing } from '../narrowing.ts';
import { withProgress } from '../progress.ts';
import { askReplacement } from './ask-value.ts';
import { type Done, previewAndApply, undoAction } from './steps.ts';

export type ValueTask = () => Promise<Done | undefined>;

const PLACE = 'Values';
const MOST_SIMILAR_OFFERED = 3;

/** The things that can be done with any value that records hold. */
export function valueChoices(
  desk: Desk,
  place: string,
  kind: string,
  field: Field,
  used: UsedValue,
  similar: UsedValue[] = [],
): Item<ValueTask>[] {
  const context = ruleContext(desk.catalog, kind);
  const { value, ids } = used;
  const replace = (values: string[]): Promise<Done | undefined> =>
    previewAndApply(desk, place, replacing(field, used, values));
  const written = writtenForm(field, value, context).values;
  const offers = similar
    .slice(0, MOST_SIMILAR_OFFERED)
    .map((other) => ({ values: [other.value], aside: `in ${counted(other.ids.length, 'record')}` }));
  if (written.length > 0 && !sameValues(written, [value]) && !offers.some(({ values }) => sameValues(values, written)))
    offers.unshift({ values: written, aside: "the guideline's form" });
  async function ask(): Promise<Done | undefined> {
    const values = await askReplacement(desk.dialog, trailTo(desk, place), field, value, context);
    return values && replace(values);
  }
  const title = value === NO_VALUE ? `Records with no ${field.label}` : `Records with ${quoted(value)}`;
  return [
    ...offers.map(({ values, aside }) => ({
      label: `Replace with ${quoted(values.join('; '))}`,
      aside,
      value: () => replace(values),
    })),
    { label: value === NO_VALUE ? 'Fill it in everywhere' : 'Replace it everywhere with…', value: ask },
    { label: ids.length > 1 ? 'See the records' : 'See the record', value: () => browseThese(desk, title, ids) },
    ...(value === NO_VALUE ? [] : [{ label: 'Remove it everywhere', value: () => replace([]) }]),
  ];
}

function valueItems(groups: UsedValue[][]): Item<{ used: UsedValue; similar: UsedValue[] }>[] {
  return groups.flatMap((group) =>
    group.map((used, at) => ({
      value: {
        used,
        get similar(): UsedValue[] {
          return group.filter((other) => other !== used);
        },
      },
      label:
        used.value === NO_VALUE
          ? toned('quiet', '(empty)')
          : [...toned('warning', at > 0 ? '  ~ ' : ''), { text: valuesText([used.value]) }],
      aside: counted(used.ids.length, 'record'),
    })),
  );
}

async function showValues(desk: Desk, field: Field): Promise<void> {
  const { dialog, catalog } = desk;
  const trail = trailTo(desk, PLACE);
  const read = (): Promise<UsedValue[][]> =>
    withProgress(desk, PLACE, `Reading ${field.label}`, async (progress) =>
      similarGroups(await fieldValues(catalog, ITEM_KIND, field, progress), field, ruleContext(catalog)),
    );
  let groups = await read();
  let view = { query: '', initial: 0, onlySimilar: false };
  for (let done: Done | undefined; ; ) {
    const mixed = groups.filter(({ length }) => length > 1);
    const onlySimilar = view.onlySimilar && mixed.length > 0;
    const toggle = { id: 'similar', key: 'tab', label: onlySimilar ? 'show all' : 'only look-alikes' };
    const about =
      mixed.length > 0
        ? [toned('quiet', `${counted(mixed.length, 'value has', 'values have')} look-alikes, marked ~ below.`)]
        : [];
    const answer = await dialog.search({
      ...view,
      trail,
      title: `${field.label}: ${counted(groups.flat().filter(({ value }) => value !== NO_VALUE).length, 'value')}`,
      intro: done ? [done.notice] : about,
      find: narrowing(valueItems(onlySimilar ? mixed : groups)),
      empty: groups.length > 0 ? 'No value has those words.' : 'There are no records yet.',
      actions: [...(mixed.length > 0 ? [toggle] : []), ...undoAction(done)],
    });
    if (!answer) return;
    const { action, value, query, index } = answer;
    view =
      action === 'similar' ? { query, initial: 0, onlySimilar: !onlySimilar } : { query, initial: index, onlySimilar };
    let task: ValueTask | undefined = action === 'undo' ? done?.undo : undefined;
    if (action === 'enter' && value) {
      const { used, similar } = value;
      const title = `${field.label} is ${used.value === NO_VALUE ? 'empty' : quoted(used.value)} in ${counted(used.ids.length, 'record')}`;
      task = await dialog.menu({ trail, title, items: valueChoices(desk, PLACE, ITEM_KIND, field, used, similar) });
    }
    const result = task && (await showingTrouble(dialog, trail, task));
    if (result) [done, groups] = [result, await read()];
  }
}

export async function tidyValues(desk: Desk): Promise<void> {
  const find = narrowing(inAskingOrder(desk.catalog.profile).map((field) => ({ value: field, label: field.label })));
  for (let initial = 0; ; ) {
    const title = 'Which field do you want to look through?';
    const answer = await desk.dialog.search({
      trail: trailTo(desk, PLACE),
      title,
      find,
      initial,
      empty: 'No field has that name.',
    });
    if (!answer?.value) return;
    await showValues(desk, answer.value);
    initial = inAskingOrder(desk.catalog.profile).indexOf(answer.value);
  }
}
