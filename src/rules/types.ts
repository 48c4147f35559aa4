import type { Field, Fields, Profile, Rule, RuleOfKind, Severity, Term } from '../profile/types.ts';
import type { Library, Range } from '../vocabulary/types.ts';

export interface Fix {
  /** What accepting it does, for a menu: "1922-03-04 (March 4)", "Move it to Approximate Date". */
  label: string;
  /** The whole new values of each field that it touches. An empty list clears the field. */
  changes: Fields;
}

export interface Finding {
  field: string;
  severity: Severity;
  /** A stable name for the kind of fault, such as "date-impossible". Findings are grouped by it. */
  rule: string;
  /** What is wrong, in one plain sentence. */
  message: string;
  /** Why the rule exists. */
  why?: string;
  /** Where the guideline says so. */
  section?: string;
  /** The one value at fault, where it is not the whole field. */
  value?: string;
  fixes: Fix[];
  /** Its one fix only changes the form, so Enter, `add` and `check --fix` may apply it once they have shown it. */
  certain?: boolean;
}

export interface ValueCount {
  value: string;
  count: number;
}

/** What the rules may ask about the other records of the same kind. */
export interface CatalogFacts {
  /** Records with this value in this field, whatever its case and spacing. `place` names one that is only in a file. */
  holders(fieldId: string, value: string): { id: string; title: string; place?: string }[];
  /** A field's values, most used first. Long text is left out. */
  usedValues(fieldId: string): readonly ValueCount[];
}

export interface RuleContext {
  profile: Profile;
  library: Library;
  today: Date;
  /** Absent where there is no catalog, as in training. */
  facts?: CatalogFacts;
  /** The record being checked, which does not clash with itself. */
  recordId?: string;
  /** Fields that the host system fills in, and which may therefore stay empty. */
  hostSupplied?: readonly string[];
  /** The initials of the person at work, for stamps. */
  initials?: string;
  /** Whether to search large thesauri for terms near an unknown value, which is too slow for a whole file. */
  suggest?: boolean;
}

/** One line of the list under an input box. */
export interface Choice {
  /** The values to write, already in the profile's form. */
  values: string[];
  label: string;
  /** A definition or scope note. */
  note?: string;
  /** A few words beside the label: a code, "used 12 times", "from the title". */
  aside?: string;
  via?: string;
  /** What matched, within `via` if there is one and otherwise within the label. */
  ranges?: Range[];
  term?: Term;
  /** It is only the start of a value, such as a subheading: choosing it puts it in the box. */
  opening?: boolean;
}

export interface Choices {
  items: Choice[];
  /** Whether Enter takes the first item without the person moving to it, as in a closed list. */
  preselect: boolean;
  /** A line about the list: what narrowed it, why it is empty and what to do next. */
  notice?: string;
  /** The notice only says that no thesaurus has been added, which is worth saying once. */
  lacksThesaurus?: boolean;
}

/** What one rule says about one value. The engine turns it into a finding about the whole field. */
export interface Verdict {
  rule: string;
  severity: Severity;
  message: string;
  why?: string;
  certain?: boolean;
  /** A side remark, which keeps its severity whatever the profile sets for the rule. */
  aside?: boolean;
  offers?: Offer[];
}

export interface Offer {
  /** What takes the value's place: none to remove it, several to split it. */
  values: string[];
  /** Defaults to the new values. */
  label?: string;
  /** The field that the values go to instead of this one. */
  moveTo?: string;
  /** Values that other fields gain, after what they already hold. */
  alsoAdd?: Fields;
  /** The whole new values of other fields. */
  alsoSet?: Fields;
}

/** Where a rule is being applied. */
export interface RuleScope extends RuleContext {
  field: Field;
  fields: Fields;
}

/** One kind of rule, set up by the options that a profile gives it. */
export interface RuleKind<Options> {
  /** Judges each value by itself. */
  checkValue?(value: string, options: Options, scope: RuleScope): Verdict[];
  /** Judges the field as a whole, even when empty. Offers replace all its values. */
  checkField?(values: string[], options: Options, scope: RuleScope): Verdict[];
  /** Offers values for what has been typed so far, which may be nothing. */
  choices?(typed: string, options: Options, scope: RuleScope): Choice[];
  /** Whether its choices are the only right values, so that Enter may take the best match. */
  closed?(options: Options): boolean;
  /** What it checks, in plain sentences. */
  describe?(options: Options, field: Field, profile: Profile): string[];
}

/** The code behind the rule that profiles call `Kind`. */
export type KindOf<Kind extends Rule['kind']> = RuleKind<RuleOfKind<Kind>>;
