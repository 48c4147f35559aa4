/** What an earlier release stored must open whole in this one. The fixtures are never rewritten. */
import { cpSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { packagePath } from '../src/support/paths.ts';
import { sandbox } from './support/cli.ts';

function opened(format: string) {
  const box = sandbox();
  cpSync(packagePath('test', 'fixtures', format), box.folder, { recursive: true });
  return box;
}

describe('format 1', () => {
  const rights = ['No Copyright - United States; http://rightsstatements.org/vocab/NoC-US/1.0/'];

  test('records, with their term addresses, parts and kept warnings', () => {
    const { json } = opened('format-1');
    const [dory, postcard, ...others] = json(['list']);
    expect(others).toEqual([]);
    expect(dory.fields).toEqual({
      title: ['Dory at low tide'],
      description: ['A dory on the mud.'],
      creator: ['Müller, Zoë'],
      subject: ['Dories', 'Mudflats'],
      date: ['1900-05'],
      room: ['Sail loft'],
      rights,
    });
    expect(dory).toMatchObject({ id: 'k7xdx-pc3rn', uris: { subject: { Dories: 'https://example.org/boats/2' } } });
    expect(postcard.parts).toEqual([
      { file: 'pc1_front.gif', label: 'Front' },
      { file: 'pc1_back.gif', label: 'Back', transcript: 'Dear Ma' },
    ]);
    expect(json(['show', 'The Narrows']).findings.filter(({ field }) => field === 'title')).toEqual([]);
  });

  test('history, a deleted record, and an import that can still be undone', () => {
    const { json, run } = opened('format-1');
    const versions = json(['history', 'Dory at low tide']).map(({ by, content }) => [by, content.fields.description]);
    expect(versions).toEqual([
      ['B', ['A dory on the mud.']],
      ['A', undefined],
    ]);
    expect(json(['show', 'Net mending'])).toMatchObject({ status: 'draft', extra: { Donor: ['Estate sale'] } });
    run(['restore', 'Broken oar']);
    run(['restore', '--batch', 'gn336-7kmph']);
    expect(json(['list', 'oar'])[0].fields.room).toEqual(['Boathouse']);
    expect(json(['list', '--deleted']).map(({ fields }) => fields.title)).toEqual([['Net mending']]);
  });

  test('unfinished work resumes with the text that was in the box', () => {
    const { json, run } = opened('format-1');
    run(['new', '--cataloger', 'A'], { input: '1\n/save\n' });
    expect(json(['list', 'Half-typed'])[0].fields).toMatchObject({ description: ['First line'], identifier: ['pc2'] });
  });

  test("defaults, templates, approved terms and the catalog's copy of its profile", () => {
    const { json, run } = opened('format-1');
    run(['add', '--template', 'oars', '--set', 'Title=Sweep', '--set', 'Subject=Mudflats']);
    const { fields, findings } = json(['show', 'Sweep']);
    expect(fields).toMatchObject({ rights, type: ['Physical Object'], room: ['Boathouse'] });
    expect(findings.filter(({ severity }) => severity !== 'hint')).toEqual([]);
  });

  test('a profile with its exercises, and an added vocabulary', () => {
    const { json, run } = opened('format-1');
    expect(run(['profile', 'check', 'harbor.yaml']).status).toBe(0);
    expect(json(['explain', 'Room', 'loft', '--profile', 'harbor.yaml']).value).toBe('Sail loft');
    expect(json(['vocab', 'search', 'boats', 'dory boats'])[0]).toMatchObject({
      label: 'Dories',
      uri: 'https://example.org/boats/2',
    });
  });

  test('a training record', () => {
    const { learners, problems } = opened('format-1').json(['train', '--report']);
    expect(problems).toEqual([]);
    expect(learners).toMatchObject([
      { learner: 'A', profile: 'harbor', firstRecord: true, topics: { titles: { asked: 3, right: 2 } } },
    ]);
  });
});
