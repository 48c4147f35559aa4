/** Who changed a record, when and how, and going back to an earlier version. */

import { contentOf } from '../../catalog/document.ts';
import { profileOfRecord, shownTitle } from '../../catalog/kinds.ts';
import type { Version } from '../../catalog/types.ts';
import { toned } from '../../dialog/lines.ts';
import type { Item } from '../../dialog/prompts.ts';
import { changesBetween } from '../../mending/revise.ts';
import type { Profile } from '../../profile/types.ts';
import { labelOf } from '../../rules/options.ts';
import { same } from '../../support/json.ts';
import { oneLine } from '../../support/text.ts';
import type { Desk } from '../desk.ts';
import { trailTo } from '../desk.ts';
import type { Done } from '../mend/steps.ts';
import { changeRows, fieldRows, PLACE } from './wording.ts';

function whoAndWhen({ at, by }: Version): string {
  const when = new Date(at).toLocaleString('en-US', { dateStyle: 'medium', timeStyle: 'short' });
  return oneLine(`${when}, ${by}`);
}

function versionItem(profile: Profile, version: Version): Item<Version> {
  const { action, changes, reason } = version;
  const labels = action === 'created' ? [] : changes.map(({ field }) => labelOf(profile, field));
  return {
    value: version,
    label: whoAndWhen(version),
    aside: `${action} ${labels.join(', ')}`.trim(),
    detail: [
      ...(reason ? [toned('quiet', reason)] : []),
      ...(action === 'created' ? [] : changeRows(profile, changes)),
    ],
  };
}

export async function showHistory(desk: Desk, id: string): Promise<Done | undefined> {
  const { dialog, catalog } = desk;
  const trail = [...trailTo(desk, PLACE), 'History'];
  for (let initial = 0; ; ) {
    const versions = catalog.history(id);
    const [newest] = versions;
    if (!newest) return { notice: toned('quiet', 'This record has no history.'), ids: [] };
    const profile = profileOfRecord(catalog.profile, newest.content);
    const version = await dialog.menu({
      trail,
      title: shownTitle(catalog.profile, newest.content),
      intro: [toned('quiet', 'Every save, newest first. Choose one to read it or go back to it.')],
      items: versions.map((each) => versionItem(profile, each)),
      initial,
    });
    if (!version) return undefined;
    initial = versions.indexOf(version);
    const differs = !same(contentOf(newest.content), version.content);
    const undoing = changeRows(profile, changesBetween(newest.content.fields, version.content.fields));
    const made = version.action === 'created' ? [] : changeRows(profile, version.changes);
    const action = await dialog.page({
      trail,
      title: `As saved ${whoAndWhen(version)}`,
      lines: [
        ...(made.length > 0 ? [toned('strong', 'This save changed'), ...made, ''] : []),
        ...(undoing.length > 0 ? [toned('strong', 'Restoring it would change'), ...undoing, ''] : []),
        ...fieldRows(profile, version.content),
      ],
      enterLabel: 'go back',
      actions: differs ? [{ id: 'restore', key: 'r', label: 'restore this version' }] : [],
    });
    if (action !== 'restore') continue;
    catalog.restore(id, version.revision);
    return { notice: toned('good', '✓ Restored. The version it replaced is in the history.'), ids: [id] };
  }
}
