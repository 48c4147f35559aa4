import { csvText } from './csv-text.ts';
import type { ExportFormat } from './format.ts';
import { sheetRows } from './sheet.ts';

export const format: ExportFormat = {
  carries: ['extra', 'parts'],
  stream: (job) => csvText(sheetRows(job)),
};
