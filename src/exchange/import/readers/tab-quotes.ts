/** Spreadsheets wrap some cells of a tab file in quotation marks. CONTENTdm never does: there they are text. */

export interface QuoteVerdict {
  quoted: boolean;
  /** A cell that can be read either way, when nothing in the file settles it. */
  doubtful?: string;
}

async function* linesOf(text: AsyncIterable<string>): AsyncGenerator<string[]> {
  let rest = '';
  for await (const chunk of text) {
    const lines = chunk.split(/\r\n?|\n/);
    lines[0] = rest + lines[0];
    rest = lines.pop() ?? '';
    yield lines;
  }
  yield [rest];
}

/** Quotation marks are CSV-style only if every one of them fits that style, and some cell had need of them. */
export async function judgeTabQuotes(text: AsyncIterable<string>): Promise<QuoteVerdict> {
  const widths = new Set<number>();
  let open = false;
  let spansLines = false;
  let needed = false;
  let bareComma = false;
  let bareMark = false;
  let wrapped: string | undefined;
  let wrappedComma = false;
  let lastLine = '';
  for await (const lines of linesOf(text)) {
    for (const line of lines) {
      lastLine = line;
      if (line === '') continue;
      const cells = line.split('\t');
      if (!open && cells.includes('CONTENTdm number')) return { quoted: false };
      if (cells.length > 1 || open) widths.add(cells.length);
      // Only a program that quotes everything would quote two cells in a row.
      needed ||= cells.length > 1 && cells.every((cell) => /^(".*"|[\d.-]*)$/.test(cell)) && line.includes('"\t"');
      for (const cell of cells) {
        if (!open && !cell.startsWith('"')) {
          bareMark ||= cell.includes('"');
          bareComma ||= cell.includes(',');
          continue;
        }
        const inside: string = open ? cell : cell.slice(1);
        const unpaired = inside.replaceAll('""', '');
        if (unpaired.slice(0, -1).includes('"')) return { quoted: false };
        open = !unpaired.endsWith('"');
        needed ||= unpaired.length < inside.length;
        spansLines ||= open;
        wrapped ??= cell;
        wrappedComma ||= cell.includes(',');
      }
    }
  }
  if (open || wrapped === undefined) return { quoted: false };
  if (needed || (spansLines && widths.size > 1)) return { quoted: true };
  if (bareMark || spansLines) return { quoted: false };
  // Excel wraps every cell that has a comma, and ends its last line.
  return { quoted: wrappedComma && !bareComma && lastLine === '', doubtful: wrapped };
}
