/** Gathers what the readers find, and joins it into terms once all of it is known. */

import type { Term } from '../../profile/types.ts';
import { UserError } from '../../support/errors.ts';
import { counted, detached, fold, oneLine } from '../../support/text.ts';

const MOST_TERMS = 2_000_000;
export const LONGEST_LABEL = 1000;

/** A term as a file gives it. Its links hold other terms' URIs, ids or labels. */
export interface Draft extends Term {
  /** What else links may call it. */
  ids?: string[];
  /** Makes it a cross-reference: its label becomes a variant of each of these. */
  use?: string[];
  /** For a place: its county and state, which are broader although the file has no terms for them. */
  within?: string[];
}

const ADDRESS = /^[a-z_]+:\S+$/;
const WORD_LISTS = ['codes', 'variants', 'everyday', 'under'] as const;
const OPPOSITES = { broader: 'narrower', narrower: 'broader', related: 'related' } as const;
const LINKS = ['broader', 'narrower', 'related'] as const;
const LISTS = [...WORD_LISTS, ...LINKS, 'ids', 'within'] as const;

function tidy(text: string): string {
  // Fixed-width exports pad text with zero bytes.
  return detached(oneLine(text.normalize().replaceAll('\0', '')));
}

export function append<Key extends string>(holder: Partial<Record<Key, string[]>>, key: Key, value: string): void {
  const list = holder[key];
  if (list) list.push(value);
  else holder[key] = [value];
}

export class TermCollector {
  /** The same label with two URIs is two terms, and so are two labels with one URI. */
  readonly #drafts = new Map<string, Draft>();
  readonly #references: [label: string, targets: string[]][] = [];

  get size(): number {
    return this.#drafts.size;
  }

  add(found: Draft): void {
    const label = tidy(found.label);
    if (!label) return;
    const targets = found.use?.map(tidy).filter((target) => target && target !== label) ?? [];
    if (targets.length > 0) {
      this.#references.push([label, targets]);
      return;
    }
    const uri = found.uri?.trim();
    const key = uri ? `${uri} ${label}` : label;
    const draft = this.#drafts.get(key) ?? this.#start(key, label, uri);
    if (found.definition?.trim()) draft.definition ??= tidy(found.definition);
    for (const list of LISTS) {
      for (const value of found[list] ?? []) if (value.trim()) append(draft, list, tidy(value));
    }
  }

  /** Links to terms that the file does not hold are left out, so that every link can be followed. */
  finish(): Term[] {
    const find = this.#finder();
    for (const [label, targets] of this.#references) {
      for (const target of targets) {
        // A list may name a term only as the far end of "x USE y".
        const draft =
          find(target) ?? this.#drafts.get(target) ?? (ADDRESS.test(target) ? undefined : this.#start(target, target));
        if (draft) append(draft, 'variants', label);
      }
    }
    const terms = new Map([...this.#drafts.values()].map((draft) => [draft, withoutLinks(draft)]));
    for (const [draft, term] of terms) {
      for (const link of LINKS) {
        for (const name of draft[link] ?? []) {
          const other = terms.get(find(name) as Draft);
          if (!other || other === term) continue;
          append(term, link, other.label);
          append(other, OPPOSITES[link], term.label);
        }
      }
    }
    for (const [draft, term] of terms) {
      for (const link of LINKS) if (term[link]) term[link] = [...new Set(term[link])].sort();
      if (draft.within) term.broader = draft.within;
    }
    return [...terms.values()];
  }

  /** Finds a term by its URI, id or label, or failing that by its label as someone might retype it. */
  #finder(): (name: string) => Draft | undefined {
    const lastFirst = [...this.#drafts.values()].reverse();
    const named = new Map<string, Draft>();
    for (const draft of lastFirst) {
      for (const name of [draft.label, draft.uri, ...(draft.ids ?? [])]) if (name) named.set(name, draft);
    }
    let folded: Map<string, Draft> | undefined;
    return (name) => {
      if (named.has(name) || ADDRESS.test(name)) return named.get(name);
      folded ??= new Map(lastFirst.map((draft) => [fold(draft.label), draft]));
      return folded.get(fold(name));
    };
  }

  #start(key: string, label: string, uri?: string): Draft {
    if (this.#drafts.size >= MOST_TERMS) {
      throw new UserError(
        `A vocabulary can hold at most ${counted(MOST_TERMS, 'term')}.`,
        'Add a part of it, such as one state or one kind of heading.',
      );
    }
    const draft: Draft = uri ? { label, uri: detached(uri) } : { label };
    this.#drafts.set(key, draft);
    return draft;
  }
}

function withoutLinks(draft: Draft): Term {
  const term: Term = { label: draft.label };
  if (draft.uri) term.uri = draft.uri;
  if (draft.definition) term.definition = draft.definition;
  for (const list of WORD_LISTS) {
    const values = draft[list]?.filter((value) => value !== draft.label);
    if (values?.length) term[list] = [...new Set(values)];
  }
  return term;
}
