import { enumerableKeys } from '../protocol/base/objects';

/** Throws for a key of `options` that is not among `names`. `advice` ends the message. */
export function requireKnownOptions(
  options: object,
  names: readonly PropertyKey[],
  advice: string = '',
): void {
  for (const name of enumerableKeys(options)) {
    if (names.includes(name)) continue;
    throw new TypeError(
      `unknown option '${String(name)}'; the options are ${names.join(', ')}${advice}`,
    );
  }
}
