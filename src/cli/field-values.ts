import { ruleContext } from '../catalog/rule-context.ts';
import type { Catalog } from '../catalog/types.ts';
import { fieldValues, type UsedValue } from '../mending/values.ts';
import { ITEM_KIND, requireField } from '../profile/fields.ts';
import type { Field } from '../profile/types.ts';
import type { RuleContext } from '../rules/types.ts';
import { requireCatalog } from './context.ts';
import type { GlobalOptions } from './define.ts';
import { withProgress } from './progress.ts';

export interface FieldOptions extends GlobalOptions {
  kind?: string;
}

export interface FieldInUse {
  catalog: Catalog;
  context: RuleContext;
  field: Field;
  values: UsedValue[];
}

/** The field that a command names, with the values that the catalog has in it. */
export async function openField(name: string, options: FieldOptions): Promise<FieldInUse> {
  const { kind = ITEM_KIND } = options;
  const catalog = await requireCatalog(options);
  const context = ruleContext(catalog, kind);
  const field = requireField(context.profile, name);
  return {
    catalog,
    context,
    field,
    values: await withProgress((progress) => fieldValues(catalog, kind, field, progress)),
  };
}
