/** The real wizard on a real terminal, in a catalog of its own. */
import { vi } from 'vitest';
import { SAMPLE_DEFAULTS } from '../../../bench/sample-catalog.ts';
import { createCatalog, openCatalog } from '../../../src/catalog/open.ts';
import { fieldsWithTyped } from '../../../src/catalog/work.ts';
import { sandbox } from '../../support/cli.ts';
import { keys, startTerminal, type TerminalOptions, type TestTerminal } from '../../support/terminal.ts';

const started: TestTerminal[] = [];

export const closeTerminals = () => Promise.all(started.splice(0).map(({ close }) => close()));

export const SAVE = keys('ctrl-s', 'ctrl-s');
export const goTo = (label: string) => `${keys('ctrl-g')}${label}\r`;

export async function cataloger(profile = 'nyheritage') {
  const box = sandbox();
  const env = { ...box.env, FIELDWISE_CATALOGER: 'Ann' };
  const defaults = profile === 'nyheritage' ? SAMPLE_DEFAULTS : {};
  const catalog = await createCatalog(box.catalog, profile, { defaults, cataloger: 'Ann' });

  function start(options: TerminalOptions = {}, args = ['new']) {
    const session = startTerminal(args, { cwd: box.folder, ...options, env: { ...env, ...options.env } });
    started.push(session);
    return session;
  }

  async function atTitle(options: TerminalOptions = {}) {
    const session = start(options);
    await session.waitFor(/^ Title/m);
    return session;
  }

  /** Waits until nobody holds the draft, which shows that the program has ended. */
  async function leftDraft() {
    const left = () => catalog.unfinished().find(({ live }) => !live);
    return fieldsWithTyped(await vi.waitUntil(left, { timeout: 60_000 }));
  }

  const records = async () => [...(await openCatalog(box.catalog)).records()];
  return { folder: box.folder, env, catalog, start, atTitle, leftDraft, records };
}
