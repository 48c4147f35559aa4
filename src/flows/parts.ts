/** The ordered, labeled files of a compound object: a postcard's two sides, a diary's pages. */
import { basename } from 'node:path';
import type { Part } from '../catalog/types.ts';
import { toned } from '../dialog/lines.ts';
import type { Item, Prompts } from '../dialog/prompts.ts';
import { fieldsMeaning } from '../profile/fields.ts';
import { readScan } from '../scans/read.ts';
import { labelFor } from '../scans/sides.ts';
import { counted, oneLine } from '../support/text.ts';
import { typedPath } from '../support/typed-path.ts';
import type { WizardSession } from '../wizard/session.ts';
import { trailOf } from '../wizard/wording.ts';

const MOST_OFFERED = 3;

export async function partFrom(path: string, index: number, total: number): Promise<Part> {
  const { name, text } = await readScan(path);
  return { file: name, label: labelFor(name, index, total), ...(text ? { transcript: text } : {}) };
}

/** `nearby` holds the paths of scans that could be added. Every change reaches the draft at once. */
export async function editParts(prompts: Prompts, session: WizardSession, nearby: string[]): Promise<undefined> {
  const { state, setup, dispatch } = session;
  const trail = trailOf(state(), setup);
  const store = (parts: Part[]): void => dispatch({ type: 'replace', content: { ...state().content, parts } });
  const [nameField] = fieldsMeaning(setup.context.profile, 'file-name');
  const ownFile = state().content.file ?? state().content.fields[nameField?.id ?? '']?.[0];

  for (let initial = 0; ; ) {
    const parts = state().content.parts ?? [];
    const unused = nearby.filter((path) => !parts.some(({ file }) => basename(path) === file)).slice(0, MOST_OFFERED);
    const items: Item<number | string | undefined>[] = [
      ...parts.map(({ file, label, transcript }, index) => ({
        value: index,
        label,
        aside: transcript ? `${file}, with transcript` : file,
        detail: transcript ? [oneLine(transcript.slice(0, 400))] : [],
      })),
      ...unused.map((path) => ({ value: path, label: `Add ${basename(path)}` })),
      { value: '', label: 'Add a file by name' },
      { value: undefined, label: 'Done' },
    ];
    const intro = [toned('quiet', 'For one item that was scanned as several files. List them in order.')];
    const title = parts.length > 0 ? `Sides and pages (${counted(parts.length, 'file')})` : 'Sides and pages';
    const choice = await prompts.menu({ trail, title, intro, items, initial });
    if (choice === undefined) return undefined;
    if (typeof choice === 'number') {
      store(await changePart(prompts, trail, parts, choice, store));
      initial = choice;
      continue;
    }
    const path = choice || (await askFileName(prompts, trail, parts));
    if (!path) continue;
    // The file that the record already names is its first side.
    const before =
      parts.length === 0 && ownFile && basename(path) !== ownFile
        ? [{ file: ownFile, label: labelFor(ownFile, 0, 2) }]
        : parts;
    store([...before, await partFrom(path, before.length, before.length + 1)]);
    initial = before.length + 1;
  }
}

async function askFileName(
  prompts: Prompts,
  trail: string[],
  others: Part[],
  initial?: string,
): Promise<string | undefined> {
  const isTaken = (text: string): boolean =>
    others.some(({ file }) => file.toLowerCase() === basename(typedPath(text)).toLowerCase());
  const refuse = (text: string): string | undefined =>
    isTaken(text) ? 'That file is already in the list.' : undefined;
  const typed = (await prompts.text({ trail, title: 'What is the file called?', initial, refuse }))?.text.trim();
  return typed && typedPath(typed);
}

async function changePart(
  prompts: Prompts,
  trail: string[],
  parts: Part[],
  index: number,
  store: (parts: Part[]) => void,
): Promise<Part[]> {
  const part = parts[index];
  if (!part) return parts;
  const others = parts.toSpliced(index, 1);
  const changed = (change: Partial<Part>): Part[] => parts.with(index, { ...part, ...change });
  const items: Item<() => Promise<Part[]> | Part[]>[] = [
    {
      label: part.transcript ? 'Change its transcript' : 'Add a transcript',
      async value() {
        // As in the wizard, going back or quitting keeps what has been typed.
        let latest = parts;
        await prompts.text({
          trail,
          title: `What does "${part.label}" say?`,
          initial: part.transcript,
          long: true,
          onChange(text) {
            latest = changed({ transcript: text.trim() || undefined });
            store(latest);
          },
        });
        return latest;
      },
    },
    {
      label: 'Change its label',
      async value() {
        const intro = [toned('quiet', 'Keep it simple: Front, Back, Cover, Page 3.')];
        const answer = await prompts.text({
          trail,
          title: 'What should readers see it called?',
          intro,
          initial: part.label,
        });
        return changed({ label: answer?.text.trim() || part.label });
      },
    },
    {
      label: 'Change its file name',
      value: async () =>
        changed({ file: basename((await askFileName(prompts, trail, others, part.file)) || part.file) }),
    },
    ...(index > 0 ? [{ label: 'Move it up', value: () => others.toSpliced(index - 1, 0, part) }] : []),
    ...(index < others.length ? [{ label: 'Move it down', value: () => others.toSpliced(index + 1, 0, part) }] : []),
    { label: 'Take it out of this item', value: () => others },
  ];
  const change = await prompts.menu({ trail, title: `${part.label}: ${part.file}`, items });
  return change ? change() : parts;
}
