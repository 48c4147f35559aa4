import { once } from 'node:events';
import type { ExportFormat } from '../../exchange/export/format.ts';
import { type ExportOptions, exportCatalog } from '../../exchange/export/run.ts';
import type { Chunk } from '../../support/atomic-write.ts';
import { UserError } from '../../support/errors.ts';
import { counted, printable } from '../../support/text.ts';
import { onShutdown } from '../../terminal/shutdown.ts';
import { requireCatalog, tellProblems } from '../context.ts';
import type { ExitStatus, GlobalOptions } from '../define.ts';
import { printJson, tell } from '../output.ts';
import { STANDARD_OUTPUT, withForceAdvice } from '../output-file.ts';
import { withProgress } from '../progress.ts';

interface Options extends GlobalOptions, ExportOptions {
  out?: string;
  force?: boolean;
}

async function send(chunks: AsyncIterable<Chunk>, format: ExportFormat): Promise<void> {
  const { stdout } = process;
  if (stdout.isTTY && format.binary)
    throw new UserError('That format cannot be shown here.', 'Name a file with --out.');
  for await (const chunk of chunks) {
    const safe = stdout.isTTY ? String(chunk).split('\t').map(printable).join('\t') : chunk;
    if (!stdout.write(safe)) await once(stdout, 'drain');
  }
  if (stdout.isTTY) stdout.write('\n');
}

export async function run(_args: [], options: Options): Promise<ExitStatus> {
  const catalog = await requireCatalog(options);
  const path = options.out === STANDARD_OUTPUT ? undefined : options.out;
  const format = options.format ?? (options.json && !path ? 'json' : undefined);
  const to = path ? { path, overwrite: options.force === true } : { send };
  // Ctrl-C must end the program in order, so that what is half written is cleared away.
  const stopWatching = path ? onShutdown(() => {}) : undefined;
  const report = await withProgress((progress) =>
    exportCatalog(catalog, to, { ...options, format, progress: !path && process.stdout.isTTY ? undefined : progress }),
  )
    .catch((error: unknown) => {
      throw withForceAdvice(error);
    })
    .finally(stopWatching);
  if (options.json && path) printJson({ ...report, path });
  else {
    tell(`Exported ${counted(report.records, 'record')} as ${report.format}${path ? ` to ${path}` : ''}.`);
    for (const note of report.notes) tell(note);
  }
  return tellProblems(catalog) > 0 ? 1 : 0;
}
