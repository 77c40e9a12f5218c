// A proxy or a copy lacks the private state of its original. Only an error's text shows that.

/** What engines and compilers say about `#private` members and the slots of built-ins. */
const PRIVATE_MEMBER =
  /(?<!#)private (member|field|element|method|name)|^Receiver must be|incompatible receiver/i;

/** What a missing `WeakMap` entry leads to, as do many ordinary faults. */
const UNDEFINED_STATE =
  /properties of undefined|destructure|undefined is not an object|is not iterable/;

function isTypeErrorLike(error: unknown, pattern: RegExp): boolean {
  const { name, message } = Object(error) as Error;
  return name === 'TypeError' && pattern.test(message);
}

export function lacksPrivateState(error: unknown): boolean {
  return isTypeErrorLike(error, PRIVATE_MEMBER);
}

/** For state that a class keeps in a `WeakMap`. It is true of other faults too. */
export function mayLackWeakMapState(error: unknown): boolean {
  return isTypeErrorLike(error, UNDEFINED_STATE);
}
