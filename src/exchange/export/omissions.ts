/** Keeping count of what an export passes over, and saying so. */
import type { CatalogRecord } from '../../catalog/types.ts';
import { fieldById } from '../../profile/fields.ts';
import { counted, listed } from '../../support/text.ts';
import type { ExportFormat, ExportJob } from './format.ts';
import { isCompound } from './record-files.ts';

/** Something that was left out, and the option that would bring it in. */
type Omission = [what: string, option?: string];

export class Omissions {
  records = 0;
  drafts = 0;
  compounds = 0;
  readonly kinds = new Set<string>();
  /** The ids of fields that have a value somewhere. */
  readonly #filled = new Set<string>();
  #withExtra = 0;
  #withPageCells = 0;

  see(record: CatalogRecord): void {
    for (const id of Object.keys(record.fields)) this.#filled.add(id);
    if (record.extra) this.#withExtra += 1;
    if (record.parts?.some(({ extra }) => extra)) this.#withPageCells += 1;
    if (isCompound(record)) this.compounds += 1;
    this.records += 1;
  }

  list(name: string, format: ExportFormat, { profile, fields }: ExportJob, hasParts: boolean): Omission[] {
    const { carries } = format;
    const unmapped = profile.fields.filter((field) => this.#filled.has(field.id) && !fields.includes(field));
    const unknown = carries.includes('all-kinds') ? [] : [...this.#filled].filter((id) => !fieldById(profile, id));
    const keepsCells = carries.includes('extra');
    const keptElsewhere = 'The csv, xlsx and json formats keep them';
    const pages = `the pages of ${counted(this.compounds, 'compound object')}`;
    const all: (Omission | false)[] = [
      this.drafts > 0 && [counted(this.drafts, 'draft'), 'Finish them, or add --drafts.'],
      ...[...this.kinds].map((kind): Omission => [`the ${kind} records`, `Export them with --kind ${kind}.`]),
      unmapped.length > 0 && [
        `${listed(unmapped.map(({ label }) => label))}, which ${profile.name} does not map to ${name}`,
      ],
      unknown.length > 0 && [
        `${listed(unknown)}, which ${profile.name} no longer has. The json format keeps everything`,
      ],
      this.#withExtra > 0 &&
        !keepsCells && [
          `the imported cells of ${counted(this.#withExtra, 'record')} that matched no field. ${keptElsewhere}`,
        ],
      this.#withPageCells > 0 &&
        !keepsCells && [
          `other imported cells on the pages of ${counted(this.#withPageCells, 'record')}. ${keptElsewhere}`,
        ],
      this.compounds > 0 &&
        !hasParts &&
        !carries.includes('parts') &&
        (format.partsNeedFolder
          ? [`${pages}, which need files of their own`, 'Name a file or folder with --out.']
          : [`${pages}, for which ${name} has no place`]),
    ];
    return all.filter((omission) => omission !== false);
  }
}
