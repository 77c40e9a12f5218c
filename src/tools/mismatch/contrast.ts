// Prints two values so that a reader can see where they differ.
import { afterType, appearance, escapeAll, preview, textOf } from '../preview';

/** Characters shown before the first difference of two long texts. */
const CONTEXT = 20;

function commonStart(a: ArrayLike<string>, b: ArrayLike<string>): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/** Escapes all but the start and the end that two texts share. */
function escapeDifference(texts: readonly string[]): string[] {
  const [a, b] = texts.map((text) => Array.from(text));
  const head = a.splice(0, commonStart(a, b));
  b.splice(0, head.length);
  const tailLength = commonStart([...a].reverse(), [...b].reverse());
  return [a, b].map((rest) => {
    const tail = rest.splice(rest.length - tailLength);
    return head.join('') + escapeAll(rest.join('')) + tail.join('');
  });
}

export function contrast(a: unknown, b: unknown): string[] {
  const [left, right] = [textOf(a), textOf(b)];
  const start = left === undefined || right === undefined ? 0 : commonStart(left, right);
  const printed = [a, b].map((value, side) =>
    start <= 2 * CONTEXT
      ? preview(value)
      : afterType(value, preview(`...${[left, right][side]!.slice(start - CONTEXT)}`)),
  );
  return left !== undefined && right !== undefined && appearance(left) === appearance(right)
    ? escapeDifference(printed)
    : printed;
}

/** A sentence about the first of `others` that a reader would take for `value`, if there is one. */
export function lookAlike(value: unknown, others: readonly unknown[]): string {
  const looks = (each: unknown): string | undefined => {
    const text = textOf(each);
    return text === undefined ? undefined : preview(appearance(text));
  };
  const mine = looks(value);
  const twin = mine === undefined ? undefined : others.find((other) => looks(other) === mine);
  return twin === undefined
    ? ''
    : ` The right has one like it: ${contrast(value, twin).join(' and ')}.`;
}
