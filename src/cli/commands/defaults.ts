import { findTemplate, requireTemplate, startingFields } from '../../catalog/blank.ts';
import { ruleContext } from '../../catalog/rule-context.ts';
import type { Catalog, Settings } from '../../catalog/types.ts';
import { ITEM_KIND, requireField } from '../../profile/fields.ts';
import type { Fields } from '../../profile/types.ts';
import { labelOf } from '../../rules/options.ts';
import { UserError } from '../../support/errors.ts';
import { listed, oneLine } from '../../support/text.ts';
import { readAssignments, readHostSupplied, settleDefaults } from '../assignments.ts';
import { requireCatalog } from '../context.ts';
import type { ExitStatus, GlobalOptions } from '../define.ts';
import { print, printJson } from '../output.ts';
import { fieldLines } from '../record-text.ts';

interface Options extends GlobalOptions {
  set?: string[];
  unset?: string[];
  template?: string;
  hostSupplies?: string[];
}

interface Edit {
  set: Fields;
  unset: string[];
  hostSupplied: string[];
  template?: string;
}

function edited(settings: Settings, { set, unset, hostSupplied, template }: Edit): Settings {
  const isKept = (id: string): boolean => !unset.includes(id);
  const change = (fields: Fields = {}): Fields => ({
    ...Object.fromEntries(Object.entries(fields).filter(([id]) => isKept(id))),
    ...set,
  });
  const supplied = [
    ...new Set([...settings.hostSupplied.filter((id) => template !== undefined || isKept(id)), ...hostSupplied]),
  ];
  if (template === undefined) return { ...settings, hostSupplied: supplied, defaults: change(settings.defaults) };
  const existing = findTemplate(settings, template);
  const all = {
    ...settings.templates,
    [existing ?? template]: change(existing === undefined ? {} : settings.templates[existing]),
  };
  const templates = Object.fromEntries(Object.entries(all).filter(([, fields]) => Object.keys(fields).length > 0));
  return { ...settings, hostSupplied: supplied, templates };
}

/** False where a value has an error. */
function change(catalog: Catalog, options: Options): boolean {
  const { profile } = catalog;
  const settings = catalog.settings();
  const template = options.template === undefined ? undefined : oneLine(options.template);
  if (template === '') throw new UserError('A template needs a name.', 'Give one, such as --template postcards.');
  if (template && !options.set) requireTemplate(settings, template);
  // A default can outlive its field, and must still be removable.
  const stored = [settings.defaults, ...Object.values(settings.templates)].flatMap(Object.keys);
  const unset = (options.unset ?? []).map((name) => (stored.includes(name) ? name : requireField(profile, name).id));
  const hostSupplied = readHostSupplied(options.hostSupplies ?? [], profile);
  const starting = startingFields(catalog, ITEM_KIND, template && findTemplate(settings, template));
  const others = Object.fromEntries(Object.entries(starting).filter(([id]) => !unset.includes(id)));
  const set = options.set
    ? settleDefaults(readAssignments(options.set, profile), others, ruleContext(catalog), options.json)
    : {};
  if (set) catalog.changeSettings((current) => edited(current, { set, unset, hostSupplied, template }));
  return Boolean(set);
}

function show(catalog: Catalog, { template, json }: Options): void {
  const { profile, folder } = catalog;
  const settings = catalog.settings();
  const only = template === undefined ? undefined : findTemplate(settings, template);
  const starting = startingFields(catalog, ITEM_KIND, only);
  if (json) {
    printJson({ folder, profile: profile.id, ...settings, starting });
    return;
  }
  const lines = fieldLines(profile, starting);
  print(
    `${only ? `With the template "${only}", new` : 'New'} records in ${folder} start ${lines.length > 0 ? 'with:' : 'empty.'}`,
  );
  for (const line of lines) print(line);
  const supplied = settings.hostSupplied.map((id) => labelOf(profile, id));
  if (supplied.length > 0) print(`\nThe repository fills in ${listed(supplied)}.`);
  for (const [name, fields] of only ? [] : Object.entries(settings.templates)) {
    print([`\nThe template "${name}" adds:`, ...fieldLines(profile, fields)].join('\n'));
  }
}

export async function run(_args: [], options: Options): Promise<ExitStatus> {
  const catalog = await requireCatalog(options);
  if (options.set || options.unset || options.hostSupplies) {
    if (!change(catalog, options)) return 1;
  } else if (options.template !== undefined) requireTemplate(catalog.settings(), options.template);
  show(catalog, options);
  return 0;
}
