import { textOf } from '../dialog/lines.ts';
import { type Item, type ItemSource, itemSource } from '../dialog/prompts.ts';
import { fold } from '../support/text.ts';

/** Finds the items whose label has every word typed. */
export function narrowing<T>(items: Item<T>[]): (query: string) => ItemSource<T> {
  let labels: string[] | undefined;
  return (query) => {
    if (!query) return itemSource(items);
    labels ??= items.map(({ label }) => fold(textOf(label)));
    const words = fold(query).split(' ');
    return itemSource(items.filter((_, at) => words.every((word) => labels?.[at]?.includes(word))));
  };
}
