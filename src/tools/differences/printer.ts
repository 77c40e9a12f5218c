// Prints what was added or removed.
import { definitionOf } from '../../equalizer/definition';
import { orNote, type Print } from '../../equalizer/printers';
import { isObject } from '../../protocol/base/objects';
import { preview, printCut } from '../preview';

/** In V8 a slice keeps the whole of its string alive. */
const copied = (text: string): string => text.split('').join('');

function remembered(texts: Map<object, string>, value: object, print: () => string): string {
  if (!texts.has(value)) texts.set(value, print());
  return texts.get(value)!;
}

/** Prints the part that `read` gives. */
export type Printer = (read: () => unknown) => string;

/** Many places may hold one object that is costly to print. It may not change during the call. */
export function newPrinter(): Printer {
  const texts = new Map<object, string>();
  const innerTexts = new Map<object, string>();
  // One level down, `preview` reads all the attributes of an equalizer object, and little of any other.
  const print: Print = (value, levels) =>
    levels === 1 && isObject(value) && definitionOf(value)
      ? remembered(innerTexts, value, () => copied(printCut(value, levels)))
      : printCut(value, levels, print);
  return (read) => {
    const part = orNote(read);
    return isObject(part) ? remembered(texts, part, () => preview(part, print)) : preview(part);
  };
}
