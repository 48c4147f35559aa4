/** Turns RDF statements, in any order and from any syntax, into terms. What is said of one URI is merged. */

import { detached } from '../../support/text.ts';
import { append, type Draft } from './collector.ts';
import { CLASSES, PROPERTIES } from './rdf-names.ts';

export interface Literal {
  text: string;
  language?: string;
}

/** A node's id, or a literal. The id of a node with no URI starts with "_:". */
export type Value = string | Literal;

interface Ranked {
  text: string;
  /** Lower is better. */
  rank: number;
}

type Texts = 'label' | 'plainLabel' | 'title' | 'text' | 'definition';
type Lists =
  | 'labelNodes'
  | 'variantNodes'
  | 'noteNodes'
  | 'variants'
  | 'everyday'
  | 'codes'
  | 'broader'
  | 'narrower'
  | 'related'
  | 'use';

interface Node extends Partial<Record<Texts, Ranked>>, Partial<Record<Lists, string[]>> {
  kind?: 'concept' | 'withdrawn' | 'grouping';
  inScheme?: boolean;
}

/** Ranks for the wanted language, a regional form of it, none stated, and any other. */
const [WANTED, REGIONAL, UNSTATED, FOREIGN] = [0, 10, 20, 30];
const NOTE_RANKS = { definition: 0, scopeNote: 1, note: 2 };
const DEEPEST_LINK = 6;

function best(candidates: (Ranked | undefined)[]): Ranked | undefined {
  return candidates.filter((candidate) => candidate !== undefined).sort((a, b) => a.rank - b.rank)[0];
}

function namespaceOf(id: string): string {
  return id.replace(/^https?:|[^/#]*\/?$/g, '');
}

export class Graph {
  readonly #nodes = new Map<string, Node>();
  readonly #language: string;
  #hasMappings = false;
  /** How many withdrawn terms `drafts` has left out. */
  withdrawn = 0;

  constructor(language: string) {
    this.#language = language.toLowerCase();
  }

  add(subject: string, predicate: string, value: Value): void {
    const property = PROPERTIES.get(predicate);
    if (property === undefined) return;
    if (property === 'mapping') this.#hasMappings = true;
    else if (property === 'scheme') this.#node(subject).inScheme = true;
    else if (typeof value === 'string') this.#addLink(subject, property, value);
    else this.#addLiteral(subject, property, value);
  }

  *drafts(): Generator<Draft> {
    for (const [id, node, label] of this.#terms()) {
      const noteNodes = this.#nodesAt(node.noteNodes);
      yield {
        label,
        ...(/^[a-z][\w+.-]*:/i.test(id) ? { uri: id } : { ids: [id] }),
        definition: best([node.definition, ...noteNodes.map((note) => note.definition ?? note.text)])?.text,
        codes: node.codes,
        variants: this.#variantsOf(node, 0),
        everyday: node.everyday,
        broader: this.#linked(node.broader, 0),
        narrower: this.#linked(node.narrower, 0),
        related: this.#linked(node.related, 0),
      };
    }
    for (const [id, node] of this.#nodes) {
      const label =
        node.kind === 'withdrawn' && !id.startsWith('_:') && (this.#labelOf(node) ?? node.text ?? node.plainLabel);
      if (!label) continue;
      this.withdrawn++;
      const use = node.use?.filter((target) => !target.startsWith('_:') && this.#nodes.has(target)) ?? [];
      if (use.length > 0) yield { label: label.text, use };
    }
  }

  #node(id: string): Node {
    let node = this.#nodes.get(id);
    if (!node) {
      node = {};
      this.#nodes.set(detached(id), node);
    }
    return node;
  }

  #nodesAt(ids: string[] = []): Node[] {
    return ids.flatMap((id) => this.#nodes.get(id) ?? []);
  }

  #addLink(subject: string, property: string, target: string): void {
    const link = (list: Lists): void => append(this.#node(subject), list, detached(target));
    if (property === 'type') {
      const kind = CLASSES.get(target);
      if (kind === 'concept') this.#node(subject).kind ??= kind;
      else if (kind) this.#node(subject).kind = kind;
    } else if (property === 'meshConcept') {
      link('variantNodes');
      link('noteNodes');
    } else if (property === 'scopeNote' || property === 'definition') link('noteNodes');
    else if (['labelNodes', 'variantNodes', 'broader', 'narrower', 'related', 'use'].includes(property))
      link(property as Lists);
  }

  #addLiteral(subject: string, property: string, { text, language }: Literal): void {
    const tag = language?.toLowerCase();
    const rank = !tag
      ? UNSTATED
      : tag === this.#language
        ? WANTED
        : tag.startsWith(`${this.#language}-`)
          ? REGIONAL
          : FOREIGN;
    const keep = (slot: Texts, extra: number = 0): void => {
      const node = this.#node(subject);
      if (rank + extra < (node[slot]?.rank ?? Number.POSITIVE_INFINITY))
        node[slot] = { text: detached(text), rank: rank + extra };
    };
    if (property === 'label' || property === 'plainLabel' || property === 'title' || property === 'text')
      keep(property);
    else if (property in NOTE_RANKS) keep('definition', NOTE_RANKS[property as keyof typeof NOTE_RANKS]);
    else if (property === 'deprecated' && /^(true|1)$/.test(text.trim())) this.#node(subject).kind = 'withdrawn';
    // A variant in another language could turn an ordinary word into the wrong term.
    else if (['variants', 'everyday', 'codes'].includes(property) && rank < FOREIGN) {
      append(this.#node(subject), property as Lists, detached(text));
    }
  }

  #labelOf(node: Node): Ranked | undefined {
    const preferred = best([node.label, ...this.#nodesAt(node.labelNodes).map(({ text }) => text)]);
    return preferred ?? (node.kind === 'concept' ? node.plainLabel : undefined);
  }

  #variantsOf(node: Node, depth: number): string[] {
    const nodes = depth < 2 ? this.#nodesAt([...(node.labelNodes ?? []), ...(node.variantNodes ?? [])]) : [];
    const own = depth > 0 && node.text && node.text.rank < FOREIGN ? [node.text.text] : [];
    return [...own, ...(node.variants ?? []), ...nodes.flatMap((other) => this.#variantsOf(other, depth + 1))];
  }

  /** What the collector knows each linked term by. A link to a grouping goes on to what is broader than that. */
  #linked(ids: string[] | undefined, depth: number): string[] | undefined {
    return ids?.flatMap((id) => {
      const node = this.#nodes.get(id);
      if (node?.kind === 'grouping') return depth < DEEPEST_LINK ? (this.#linked(node.broader, depth + 1) ?? []) : [];
      return id.startsWith('_:') && node?.label ? [id, node.label.text] : [id];
    });
  }

  /** Nodes with preferred labels are the terms. A file with none, such as a plain RDF schema, has its labeled nodes. */
  #terms(): [id: string, node: Node, label: string][] {
    const labeled = (labelOf: (node: Node) => Ranked | undefined, blank: boolean): [string, Node, string][] => {
      const found: [string, Node, string][] = [];
      for (const [id, node] of this.#nodes) {
        const label =
          node.kind !== 'withdrawn' && node.kind !== 'grouping' && id.startsWith('_:') === blank && labelOf(node);
        if (label) found.push([id, node, label.text]);
      }
      return found;
    };
    let terms = labeled((node) => this.#labelOf(node), false);
    if (terms.length === 0) terms = labeled((node) => node.plainLabel, false);
    if (terms.length === 0) terms = labeled((node) => node.title, false);
    if (terms.length === 0) terms = labeled((node) => this.#labelOf(node), true);
    // A record repeats the labels of the other vocabularies' terms that it maps to.
    const own = new Set(terms.filter(([, node]) => node.inScheme).map(([id]) => namespaceOf(id)));
    return this.#hasMappings && own.size > 0 ? terms.filter(([id]) => own.has(namespaceOf(id))) : terms;
  }
}
