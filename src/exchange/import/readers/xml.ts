/** Dublin Core in XML: OAI-PMH responses, single records, Rosetta files and CONTENTdm's own export. */
import { UserError } from '../../../support/errors.ts';
import { childrenOf, readXml, textIn, type XmlElement } from '../../../support/xml.ts';
import { cellsFrom, isBlank, type Row, type Source } from '../source.ts';
import type { TextFile } from './text-table.ts';

type Pair = [heading: string, text: string];

const RECORDS = new Set(['record', 'dc', 'qualifieddc', 'simpledc']);
const RECORDS_UNDER_ROOT = new Set(['item', 'row', 'export', 'Description']);
const OTHER_STANDARDS: Record<string, string> = { mods: 'MODS', datafield: 'MARC', ead: 'EAD', html: 'a web page' };

/** The heading that stands for an element: its name, with its scheme where it has one. */
function headingFor({ local, attributes }: XmlElement): string {
  const scheme = attributes['xsi:type'];
  return scheme ? `${local} [${scheme}]` : local;
}

function refuseOtherStandards({ local }: XmlElement, path: string): void {
  if (!Object.hasOwn(OTHER_STANDARDS, local)) return;
  throw new UserError(
    `${path} holds ${OTHER_STANDARDS[local]}, which Fieldwise does not import.`,
    'Export the records as Dublin Core XML or as a spreadsheet.',
  );
}

function toRow(record: XmlElement, number: number, { path, notes }: TextFile): Row {
  const pages: Row[] = [];
  const pairsIn = (parent: XmlElement): Pair[] =>
    childrenOf(parent).flatMap((element): Pair[] => {
      refuseOtherStandards(element, path);
      const children = childrenOf(element);
      const hasOwnText = element.content.some((piece) => typeof piece === 'string' && !isBlank(piece));
      if (children.length === 0 || hasOwnText) {
        return [[headingFor(element), textIn(element).trim() || (element.attributes['rdf:resource'] ?? '')]];
      }
      if (element.local === 'header') return children.map((child) => [`OAI ${child.local}`, textIn(child)]);
      if (element.local === 'about')
        notes.add('The "about" blocks describe the feed, not the items, and were left out.');
      else if (element.local === 'page') pages.push({ number, cells: cellsFrom(pairsIn(element)) });
      else return pairsIn(element);
      return [];
    });
  const deleted = childrenOf(record, 'header')[0]?.attributes.status === 'deleted';
  return { number, cells: cellsFrom(pairsIn(record)), deleted, pages };
}

export function readXmlRecords(file: TextFile): Source {
  const wanted = (element: XmlElement, depth: number): boolean => {
    refuseOtherStandards(element, file.path);
    const { local } = element;
    return RECORDS.has(local) || local === 'resumptionToken' || (depth === 1 && RECORDS_UNDER_ROOT.has(local));
  };
  async function* rows(): AsyncGenerator<Row> {
    let number = 0;
    for await (const element of readXml(file.text(), file.path, wanted)) {
      if (element.local !== 'resumptionToken') yield toRow(element, ++number, file);
      else if (!isBlank(textIn(element))) {
        file.notes.add('This file is one page of a longer harvest. The other pages need importing too.');
      }
    }
  }
  return { format: 'XML', shape: 'elements', notes: file.notes, rows };
}
