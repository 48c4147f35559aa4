/**
 * An Excel workbook of one sheet in which every cell is text. It is packed as it is written, to keep memory flat:
 * write-excel-file 4.1 takes all the rows at once, and peaked at about 600 MB for 50,000 rows of 20 cells.
 */
import { Zip, ZipDeflate } from 'fflate';
import { columnLetters } from '../sheet-cells.ts';
import type { ExportFormat, ExportJob } from './format.ts';
import { sheetRows } from './sheet.ts';

const MOST_IN_CELL = 32_767;
const PACK_AT = 1 << 18;
const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const TEXT_STYLE = 1;
const HEADING_STYLE = 2;

function relationships(targets: Record<string, string>): string {
  const links = Object.entries(targets).map(
    ([type, target]) => `<Relationship Id="${type}" Type="${RELATIONS}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${links.join('')}</Relationships>`;
}

function contentType(part: string, type: string): string {
  return `<Override PartName="/xl/${part}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`;
}

// Number format 49 is "Text", so that what a person types later stays as typed too.
const FIXED_PARTS: Record<string, string> = {
  '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>
${contentType('workbook.xml', 'sheet.main')}${contentType('styles.xml', 'styles')}
${contentType('worksheets/sheet1.xml', 'worksheet')}</Types>`,
  '_rels/.rels': relationships({ officeDocument: 'xl/workbook.xml' }),
  'xl/_rels/workbook.xml.rels': relationships({ worksheet: 'worksheets/sheet1.xml', styles: 'styles.xml' }),
  'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATIONS}">
<sheets><sheet name="Records" sheetId="1" r:id="worksheet"/></sheets></workbook>`,
  'xl/styles.xml': `<styleSheet ${MAIN}>
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border/></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="3"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>
<xf numFmtId="49" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>
<xf numFmtId="49" fontId="1" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"/></cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`,
};

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };
const NEEDS_ESCAPE = /[&<>\ufffe\uffff\p{Cs}]|[^\P{Cc}\t\n\x7f-\x9f]|_(?=x[\da-f]{4})/giu;

/** A workbook writes what XML forbids as _xHHHH_. */
function escaped(text: string): string {
  return text.replace(
    NEEDS_ESCAPE,
    (mark) => ENTITIES[mark] ?? `_x${mark.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );
}

function rowXml(cells: string[], number: number): string {
  const style = number === 1 ? HEADING_STYLE : TEXT_STYLE;
  const filled = cells.map((text, index) =>
    text === ''
      ? ''
      : `<c r="${columnLetters(index)}${number}" s="${style}" t="inlineStr"><is><t xml:space="preserve">${escaped(text)}</t></is></c>`,
  );
  return `<row r="${number}">${filled.join('')}</row>`;
}

function sheetOpening(columns: number): string {
  return `<worksheet ${MAIN}><sheetViews><sheetView workbookViewId="0">
<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>
<cols><col min="1" max="${columns}" width="28" customWidth="1" style="${TEXT_STYLE}"/></cols><sheetData>`;
}

function* stream(job: ExportJob): Generator<Uint8Array> {
  const packed: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    packed.push(chunk);
  });
  const begin = (name: string): ZipDeflate => {
    const part = new ZipDeflate(name, { level: 3 });
    zip.add(part);
    return part;
  };
  for (const [name, xml] of Object.entries(FIXED_PARTS)) begin(name).push(Buffer.from(DECLARATION + xml), true);
  const sheet = begin('xl/worksheets/sheet1.xml');
  let xml = DECLARATION;
  let number = 0;
  for (const cells of sheetRows(job, MOST_IN_CELL)) {
    if (number === 0) xml += sheetOpening(cells.length);
    xml += rowXml(cells, ++number);
    if (xml.length < PACK_AT) continue;
    sheet.push(Buffer.from(xml));
    xml = '';
    yield* packed.splice(0);
  }
  sheet.push(Buffer.from(`${xml}</sheetData></worksheet>`), true);
  zip.end();
  yield* packed;
}

export const format: ExportFormat = { carries: ['extra', 'parts'], binary: true, stream };
