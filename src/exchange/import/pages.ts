/** Telling the page rows of compound objects from items, and giving them to their parents. */
import { basename, dirname, resolve } from 'node:path';
import type { Part } from '../../catalog/types.ts';
import type { Meaning } from '../../profile/types.ts';
import { squash } from '../../support/text.ts';
import { isSystemFileName, systemColumns } from './known-names.ts';
import type { Row, Source } from './source.ts';

/** For each page row's number, its parent's. */
export type PagePlan = Map<number, number>;

interface Seen {
  number: number;
  /** Filled cells, apart from CONTENTdm's own. */
  width: number;
  isCompound: boolean;
  id?: string;
  parentId?: string;
}

interface Keys {
  system: Set<string>;
  file?: string;
  id?: string;
  parentId?: string;
}

/** A CONTENTdm page has no parent column. It is a row beside a ".cpd" row that says at most half as much. */
function pagesBeside(rows: Seen[], step: 1 | -1): PagePlan {
  const plan: PagePlan = new Map();
  rows.forEach((parent, index) => {
    if (!parent.isCompound) return;
    for (let at = index + step; ; at += step) {
      const row = rows[at];
      if (!row || row.isCompound || row.width > Math.max(1, parent.width / 2)) break;
      plan.set(row.number, parent.number);
    }
  });
  return plan;
}

/** A page's row has its label, its transcript and its file name. */
const MOST_PAGE_CELLS = 3;

/** In CONTENTdm's Directory Structure, an object's text file is named like its folder. */
function isNamedLikeFolder(path: string): boolean {
  return basename(path) === `${basename(dirname(resolve(path)))}.txt`;
}

export class PageFinder {
  readonly #source: Source;
  readonly #rows: Seen[] = [];
  #keys: Keys | undefined;

  /** The rows so far, while they are one object's with no file name, and then its pages'. */
  #loneObject: number[] | undefined;

  constructor(source: Source, path: string) {
    this.#source = source;
    if (isNamedLikeFolder(path)) this.#loneObject = [];
  }

  see({ number, cells, stored }: Row): void {
    const hasFile = cells.has(this.#source.columns?.at(-1) ?? '');
    const fits = this.#loneObject?.length ? hasFile && cells.size <= MOST_PAGE_CELLS : !hasFile;
    if (fits) this.#loneObject?.push(number);
    else this.#loneObject = undefined;
    this.#keys ??= this.#findKeys();
    const { system, file, id, parentId } = this.#keys;
    if (stored || !(file || parentId)) return;
    const cell = (name: string = ''): string | undefined => cells.get(name)?.[0]?.trim();
    const width = [...cells.keys()].filter((name) => !system.has(name)).length;
    this.#rows.push({
      number,
      width,
      isCompound: /\.cpd$/i.test(cell(file) ?? ''),
      id: cell(id),
      parentId: cell(parentId),
    });
  }

  plan(): PagePlan {
    const [object, ...pages] = this.#loneObject ?? [];
    if (object !== undefined && pages.length > 0) return new Map(pages.map((page) => [page, object]));
    const parents = new Map(this.#rows.flatMap(({ id, parentId, number }) => (id && !parentId ? [[id, number]] : [])));
    const named: PagePlan = new Map();
    for (const { number, parentId = '' } of this.#rows) {
      const parent = parents.get(parentId);
      if (parent !== undefined) named.set(number, parent);
    }
    if (named.size > 0) return named;
    const before = pagesBeside(this.#rows, -1);
    const after = pagesBeside(this.#rows, 1);
    return after.size > before.size ? after : before;
  }

  #findKeys(): Keys {
    const names = this.#source.columns ?? [];
    const named = (key: string): string | undefined => names.find((name) => squash(name) === key);
    return {
      system: systemColumns(names),
      file: names.find(isSystemFileName),
      id: named('objectid'),
      parentId: named('parentid'),
    };
  }
}

/** Holds back a compound object's rows until all have come, then gives the parent with its pages. */
export async function* withPages(rows: AsyncIterable<Row>, plan: PagePlan): AsyncGenerator<Row> {
  const groups = new Map<number, { size: number; rows: Row[] }>();
  for (const parent of plan.values()) groups.set(parent, { size: (groups.get(parent)?.size ?? 1) + 1, rows: [] });
  for await (const row of rows) {
    const parent = plan.get(row.number) ?? row.number;
    const group = groups.get(parent);
    if (!group) yield row;
    else if (group.rows.push(row) === group.size) {
      groups.delete(parent);
      const own = group.rows.find(({ number }) => number === parent) ?? row;
      yield { ...own, pages: group.rows.filter((page) => page !== own) };
    }
  }
  for (const group of groups.values()) yield* group.rows;
}

/** `meaningOf` says what the field that a column goes to means. */
export function partFrom({ cells }: Row, meaningOf: (column: string) => Meaning | undefined): Part {
  const rest = new Map([...cells].map(([name, values]) => [name, values.map((value) => value.trim().normalize())]));
  const take = (element: string, meaning: Meaning): string | undefined => {
    const names = [...rest.keys()];
    const name =
      names.find((name) => meaningOf(name) === meaning) ?? names.find((name) => squash(name).endsWith(element)) ?? '';
    const [value] = rest.get(name) ?? [];
    rest.delete(name);
    return value;
  };
  const label = take('pagetitle', 'title');
  const file = take('filename', 'file-name') ?? '';
  const transcript = take('pagetext', 'transcript');
  return {
    file,
    label: label ?? file,
    ...(transcript !== undefined && { transcript }),
    ...(rest.size > 0 && { extra: Object.fromEntries(rest) }),
  };
}
