import { type Quantity, readQuantity } from '../../numbers/quantity.ts';
import { HUES, type Hue } from '../../theme/palette.ts';

export interface Attribute<Value = unknown> {
  readonly about: string;
  /** What it takes, in words that follow "must be". */
  readonly takes: string;
  /** All the values that it takes, where they are few. */
  readonly choices?: readonly string[];
  /** Words that authors write for a choice. They are understood, with a warning. */
  readonly synonyms?: Readonly<Record<string, string>>;
  /** Another name that is just as right. */
  readonly alias?: string;
  /** As it would be written. */
  readonly default?: string;
  readonly required?: true;
  /** Gives nothing for a value that it does not take. */
  read(written: string): Value | undefined;
}

export type Attributes = Readonly<Record<string, Attribute>>;

/** What reading is given: an attribute that is required or has a default is always there. */
export type ValuesOf<Declared extends Attributes> = {
  readonly [Key in keyof Declared]: Declared[Key] extends { default: string } | { required: true }
    ? NonNullable<ReturnType<Declared[Key]['read']>>
    : ReturnType<Declared[Key]['read']>;
};

export function text(about: string): Attribute<string> {
  return { about, takes: 'text', read: (written) => written };
}

export function number(about: string): Attribute<Quantity> {
  return { about, takes: 'a number', read: readQuantity };
}

export function positiveNumber(about: string): Attribute<Quantity> {
  const read = (written: string): Quantity | undefined => {
    const quantity = readQuantity(written);
    return quantity && quantity.value > 0 ? quantity : undefined;
  };
  return { about, takes: 'a number above zero', read };
}

export function choice<const Choice extends string>(
  about: string,
  choices: readonly Choice[],
  synonyms: Readonly<Record<string, NoInfer<Choice>>> = {},
): Attribute<Choice> {
  const read = (written: string): Choice | undefined => choices.find((one) => one === written.trim().toLowerCase());
  return { about, takes: `one of ${choices.join(', ')}`, choices, synonyms, read };
}

export const HUE_SYNONYMS = {
  grey: 'gray',
  orange: 'yellow',
  amber: 'yellow',
  gold: 'yellow',
  purple: 'magenta',
  violet: 'magenta',
  pink: 'magenta',
  teal: 'cyan',
  aqua: 'cyan',
  lime: 'green',
} as const;

export function color(about: string): Attribute<Hue> {
  return choice(about, HUES, HUE_SYNONYMS);
}
