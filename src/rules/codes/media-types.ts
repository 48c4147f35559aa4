/** Media types by name, by a wrong spelling or by file extension. */

import type { Term } from '../../profile/types.ts';
import { lazy } from '../../support/memo.ts';
import { shippedList } from '../../vocabulary/shipped.ts';

export const MEDIA_TYPE_FORM = /^(?:application|audio|font|image|message|model|multipart|text|video)\/[\w.+-]+$/i;

const table = lazy(() => {
  const { terms } = shippedList('media-types');
  const byName = new Map<string, Term>();
  for (const term of terms) {
    for (const name of [term.label, ...(term.codes ?? []), ...(term.variants ?? [])]) byName.set(name, term);
  }
  return { terms, byName, common: terms.filter(({ definition }) => definition) };
});

export function commonMediaTypes(): Term[] {
  return table().common;
}

/** The one type that this text can only mean: "Image/JPG", "tiff", ".pdf". */
export function mediaTypeNamed(text: string): Term | undefined {
  const { byName } = table();
  return (
    byName.get(text) ??
    byName.get(
      text
        .toLowerCase()
        .replace(/^\*?\./, '')
        .replace(/ ?[/\\] ?/, '/'),
    )
  );
}

/** The types that the words of a text may stand for, as in "TIFF, 400 dpi" or "scan.jpg". */
export function mediaTypesWithin(text: string): Term[] {
  const words = text.toLowerCase().match(/[a-z]+\/[\w+-]+(?:\.[\w+-]+)*|jpeg ?2000|[a-z\d]+/g) ?? [];
  return [...new Set(words.flatMap((word) => mediaTypeNamed(word) ?? mediaTypeNamed(word.split('/')[1] ?? '') ?? []))];
}

export function mediaTypesOfExtension(extension: string): Term[] {
  const named = mediaTypeNamed(extension);
  if (named) return [named];
  return table().terms.filter(({ everyday, definition }) => !definition && everyday?.includes(extension.toLowerCase()));
}
