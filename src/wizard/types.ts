import type { RecordContent } from '../catalog/types.ts';
import type { Position } from '../catalog/work-types.ts';
import type { Line } from '../dialog/lines.ts';
import type { Buffer, Edit } from '../editing/buffer.ts';
import type { Field } from '../profile/types.ts';
import type { Choice, Fix, RuleContext } from '../rules/types.ts';

/** What stays the same during one walk through a record. */
export interface WizardSetup {
  context: RuleContext;
  /** The ids of the fields to ask, in order. Any other field can still be opened. */
  route: string[];
  /** Where the person is, for the top line. */
  trail: string[];
  /** Limits the walk and its review to the route, as in practice or when giving default values. */
  routeOnly?: boolean;
  /** The answers are what new records start with, so any may be left out. */
  givesDefaults?: boolean;
  /** The person came in at the review, so going back from it leaves. */
  beginsOnReview?: boolean;
  /** A field's values in the record before this one, which one key repeats. */
  previous?: (fieldId: string) => string[] | undefined;
  /** Where a field's ready-made value came from, by field id: "From the scan". */
  origins?: Record<string, string>;
  /** Turns off rewriting, fixes and findings, so that a learner's own answer stands. */
  unaided?: boolean;
  /** Replaces "Save this record" on the review. */
  saveLabel?: string;
  /** Offers a key to look at the item, with this label. */
  lookLabel?: string;
  /** Whether the record may be made of several files. */
  allowsParts?: boolean;
  /** The one field that says how to add a thesaurus, if it has none. */
  thesaurusTipAt?: string;
  /** Takes the place of a field's guidance, where it returns anything. */
  coach?: (field: Field) => Line[];
  /** The item in words, which stays in view where there is room. `look` shows all of it. */
  item?: Line[];
  /** Offers a key that asks for a hint. It takes the place of "keep as typed", so it is for an unaided walk. */
  offersHints?: boolean;
}

/** Something that the wizard cannot do by itself. Whoever runs it acts, then sends `resume`. */
export type Request = 'save' | 'leave' | 'help' | 'go-to' | 'rights-helper' | 'look' | 'parts' | 'hint';

/** One line of the list under the box. */
export type Option =
  { kind: 'choice'; choice: Choice } | { kind: 'fix'; fix: Fix } | { kind: 'keep' } | { kind: 'rights-helper' };

export interface WizardState {
  /** The record without the text in the box. */
  content: RecordContent;
  /** The open field or, on the review, the one last open. */
  field: string;
  onReview: boolean;
  /** Where a detour leads back to, in place of the next field. */
  returnTo?: Position['returnTo'];
  buffer: Buffer;
  /** The place in the field's list that the box stands at. */
  slot: number;
  /** The person has changed the text. Text that they have not is taken as it is. */
  touched: boolean;
  /** The setup's origins, less those of the fields that the person has changed. */
  origins: Record<string, string>;
  /** Typing replaces the text. */
  selected: boolean;
  /** The line that the person has moved to, in the list or on the review. */
  highlight?: number;
  /** The list holds ways to mend the text, not terms. */
  deciding: boolean;
  /** The terms stepped into, whose neighbors the list holds; latest last. */
  steps: Choice[];
  /** What the last step did. */
  notice: Line[];
  request?: Request;
}

export type WizardAction =
  | { type: 'edit'; edit: Edit }
  /** `width` is the box's, since the arrows first move within wrapped text. */
  | { type: 'up' | 'down'; width: number }
  | { type: 'highlight'; index: number }
  | { type: 'accept' | 'fix' | 'keep' | 'back' | 'skip' | 'go-on-undecided' | 'review' | 'repeat-last' }
  | { type: 'remove-value' | 'raise-value' | 'clear-field' | 'step-in' }
  | { type: 'edit-value'; slot: number }
  | { type: 'choose'; choice: Choice }
  | { type: 'open'; field: string }
  | { type: 'request'; request: Request }
  | { type: 'resume' }
  | { type: 'notify'; notice: Line[] }
  /** Takes content that changed outside the wizard, and shows the review. */
  | { type: 'replace'; content: RecordContent };
