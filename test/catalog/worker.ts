/** Another Fieldwise at work on a catalog: `worker FOLDER JOB NAME`. Each line that it prints is a confirmed save. */
import { writeSync } from 'node:fs';
import { StaleRecordError } from '../../src/catalog/errors.ts';
import { openCatalog } from '../../src/catalog/open.ts';
import { UserError } from '../../src/support/errors.ts';

const [folder, job, name] = process.argv.slice(2);
const catalog = await openCatalog(folder, { cataloger: name });
const say = (value) => writeSync(1, `${JSON.stringify(value)}\n`);
const item = (title, more = {}) => ({ kind: 'item', status: 'saved' as const, fields: { title: [title], ...more } });
const nextLine = () => new Promise((resolve) => process.stdin.once('data', resolve));

if (process.env.WORKER_UID) {
  process.setgroups([Number(process.env.WORKER_GID)]);
  process.setgid(Number(process.env.WORKER_UID));
  process.setuid(Number(process.env.WORKER_UID));
}
process.umask(0o077);

const jobs = {
  async forever() {
    for (let n = 0; ; n++) {
      const first = catalog.save(item(`${name} ${n}`));
      say(first);
      say(catalog.save({ ...first, ...item(`${name} ${n}`, { note: ['é'.repeat(2000)] }) }));
      if (n % 2 === 1) catalog.counts();
    }
  },
  async batches() {
    for (let n = 0; ; n++) {
      const batch = `${name} ${n}`;
      await catalog.saveAll(
        Array.from({ length: 25 }, (_, row) => item(`${batch} ${row}`, { note: [batch] })),
        batch,
      );
      say(batch);
    }
  },
  async fifty() {
    for (let n = 0; n < 50; n++) say(catalog.save(item(`${name} ${n}`)).id);
  },
  async append() {
    for (let n = 0; n < 10; ) {
      const record = catalog.get('shared');
      try {
        catalog.save({
          ...record,
          fields: { ...record.fields, topic: [...(record.fields.topic ?? []), `${name} ${n}`] },
        });
        n++;
      } catch (error) {
        if (!(error instanceof StaleRecordError)) throw error;
      }
    }
  },
  async twin() {
    say('ready');
    await nextLine();
    say(catalog.clashes(catalog.save(item('Twin'))).length);
  },
  async draft() {
    catalog.beginWork().write({ id: catalog.newId(), content: item(name) });
    say('writing');
    await nextLine();
  },
  async resume() {
    const found = catalog.unfinished();
    say(found.map(({ live, mine }) => ({ live, mine })));
    await nextLine();
    say(found.map((work) => Boolean(catalog.resumeWork(work))));
  },
  async read() {
    say([[...catalog.records()].length, catalog.facts('item').holders('title', 'Mill').length, catalog.problems()]);
  },
  async large() {
    const large = item('Mill', { note: ['x'.repeat(200_000)] });
    const handle = catalog.beginWork();
    for (const step of [
      () => catalog.save({ ...catalog.get('shared'), ...large }),
      () => catalog.saveAll([item('Small'), large], 'import'),
      () => handle.write({ id: 'new', content: large }),
    ]) {
      try {
        await step();
        say('saved');
      } catch (error) {
        say(error instanceof UserError && error.message);
      }
    }
  },
};
await jobs[job]();
process.exit();
