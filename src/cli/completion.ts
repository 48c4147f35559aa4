/** Works out what may come next on a command line, from the commands' own definitions. */
import { homedir } from 'node:os';
import type { Argument, Command, Option } from 'commander';
import { EXPORT_FORMATS } from '../exchange/export/formats.ts';
import { shippedProfiles } from '../profile/load.ts';
import { type ContextOptions, openContext } from './context.ts';

interface Offer {
  word: string;
  description?: string;
}

export interface Completion {
  offers: Offer[];
  /** What the shell completes by itself when there are no offers. */
  fallback: 'files' | 'folders' | 'nothing';
}

/** Where the finished words of a line have led. */
interface Place {
  command: Command;
  argumentsGiven: number;
  options: Record<string, string>;
  awaitingValue?: Option;
}

const WORD = /(?:[^\s"'\\]|\\.?|"[^"]*"?|'[^']*'?)+/g;
const NOTHING: Completion = { offers: [], fallback: 'nothing' };

const only = (offers: Offer[]): Completion => ({ offers, fallback: 'nothing' });

/** The last word is the one being typed, and may be empty. A mark stands for the cursor so that it is always found. */
function wordsOf(line: string): string[] {
  return (`${line}\0`.match(WORD) ?? []).map((word) =>
    word
      .replace('\0', '')
      .replace(/^~(?=\/)/, homedir)
      .replace(/\\(.?)|"([^"]*)"?|'([^']*)'?/g, '$1$2$3'),
  );
}

function optionsOf(command: Command): Option[] {
  const help = command.createHelp();
  return [...help.visibleOptions(command), ...help.visibleGlobalOptions(command)];
}

/** An option whose value may be left out does not take a flag for it. */
function optionTaking(word: string, { awaitingValue }: Place): Option | undefined {
  return awaitingValue?.optional && word.startsWith('-') ? undefined : awaitingValue;
}

function follow(place: Place, word: string): Place {
  const { command, argumentsGiven, options } = place;
  const taker = optionTaking(word, place);
  if (taker) return { command, argumentsGiven, options: { ...options, [taker.attributeName()]: word } };
  if (/^-./.test(word)) {
    const option = optionsOf(command).find(({ long, short }) => word === long || word === short);
    return { ...place, awaitingValue: option?.required || option?.optional ? option : undefined };
  }
  if (word === 'help' && command.commands.length > 0) return place;
  const subcommand = command.commands.find((candidate) => candidate.name() === word);
  return subcommand ? { ...place, command: subcommand } : { ...place, argumentsGiven: argumentsGiven + 1 };
}

async function fieldOffers(options: ContextOptions): Promise<Offer[]> {
  // A line that has no catalog or profile yet has no fields, and Tab is no time to say so.
  const context = await openContext(options).catch(() => undefined);
  return context?.profile.fields.map(({ id, label }) => ({ word: id, description: label })) ?? [];
}

/** A value is known by the name that --help shows for it, as in `--out <path>`. */
async function valuesOf(taker: Option | Argument, { command, options }: Place): Promise<Completion> {
  if (taker.argChoices) return only(taker.argChoices.map((word) => ({ word })));
  const name = taker.name();
  const placeholder = 'flags' in taker ? (/[<[](.+)[>\]]/.exec(taker.flags)?.[1] ?? '') : name;
  if (name === 'profile' || (placeholder === 'id' && command.parent?.name() === 'profile')) {
    return { offers: shippedProfiles().map(({ id, name }) => ({ word: id, description: name })), fallback: 'files' };
  }
  if (name === 'format') return only(EXPORT_FORMATS.map(({ name, summary }) => ({ word: name, description: summary })));
  if (placeholder === 'field') return only(await fieldOffers(options));
  if (placeholder === 'folder') return { offers: [], fallback: 'folders' };
  return /^(files?|path)$/.test(placeholder) ? { offers: [], fallback: 'files' } : NOTHING;
}

function expectedAt(place: Place, typed: string): Completion | Promise<Completion> {
  const { command, argumentsGiven } = place;
  const taker = optionTaking(typed, place);
  if (taker) return valuesOf(taker, place);
  if (typed.startsWith('-')) {
    return only(optionsOf(command).flatMap(({ long, description }) => (long ? [{ word: long, description }] : [])));
  }
  if (command.commands.length > 0 && argumentsGiven === 0) {
    const visible = command.createHelp().visibleCommands(command);
    return only(visible.map((each) => ({ word: each.name(), description: each.description() })));
  }
  const argument = command.registeredArguments.find(({ variadic }, index) => variadic || index === argumentsGiven);
  return argument ? valuesOf(argument, place) : NOTHING;
}

/** `line` runs from the program's name to the cursor. */
export async function complete(program: Command, line: string): Promise<Completion> {
  const words = wordsOf(line).flatMap((word) => /^(--[^=]+)=(.*)$/.exec(word)?.slice(1) ?? [word]);
  const typed = words.pop() ?? '';
  if (/^\d?[<>]+$/.test(words.at(-1) ?? '')) return { offers: [], fallback: 'files' };
  const place = words.slice(1).reduce(follow, { command: program, argumentsGiven: 0, options: {} });
  const { offers, fallback } = await expectedAt(place, typed);
  return { offers: offers.filter(({ word }) => word.startsWith(typed)), fallback };
}
