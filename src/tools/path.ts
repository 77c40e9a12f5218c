import { preview } from './preview';

/** A longer path is shown by its two ends. */
const MAX_STEPS = 24;

/** The key of a row, among the steps of a path. It is spelt `[key 1]`, so that nobody takes it for an index. */
export class RowKey {
  readonly key: unknown;

  constructor(key: unknown) {
    this.key = key;
  }
}

function step(key: unknown): string {
  if (key instanceof RowKey) return `[key ${preview(key.key)}]`;
  return typeof key === 'string' && /^[a-z_$][\w$]*$/i.test(key) ? `.${key}` : `[${preview(key)}]`;
}

/** A path as code would spell it, such as `lines[2].price`. */
export function spellPath(path: readonly unknown[]): string {
  const spell = (keys: readonly unknown[]): string => keys.map(step).join('').replace(/^\./, '');
  return path.length > MAX_STEPS
    ? `${spell(path.slice(0, MAX_STEPS / 2))} ... ${spell(path.slice(-MAX_STEPS / 2))}`
    : spell(path);
}

export function oneLine(message: string): string {
  return message.replace(/[\n\r\u2028\u2029]+/g, ' ');
}

export function sentenceAt(path: readonly unknown[], cause: string): string {
  return path.length > 0 ? `${spellPath(path)}: ${cause}` : cause;
}

/** Makes a message of `text`, which is about `path`. The first letter of a place is the user's, and stays. */
export function messageAt(path: readonly unknown[], text: string): string {
  return oneLine(path.length > 0 ? text : text[0].toUpperCase() + text.slice(1));
}
