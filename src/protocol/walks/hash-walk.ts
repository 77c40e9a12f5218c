import { mix } from '../base/mix';
import { isObject } from '../base/objects';
import { hashNumber, hashPrimitive } from '../base/primitives';
import { kindOf } from '../kinds/classify';
import { CYCLIC, type Hash, type Hasher, hashText, type Kind } from '../kinds/kind';
import type { Parts } from '../kinds/parts';
import { HashMethods } from './hash-methods';
import { CYCLE_WORK, MEMO_WORK, RECURSION_DEPTH } from './limits';
import { PLACEHOLDER, Unroller, WIDE } from './unroller';
import { depthOf, Walk } from './walk';

interface Frame {
  readonly value: object;
  readonly parts: Parts;
  /** The walk's work before this object, and the depth of its parts. */
  readonly work: number;
  readonly depth: number;
  index: number;
  partsLeft: number;
  hash: number;
}

/** Reads an acyclic value whole. Stops at the first cycle, and leaves such a value to `Unroller`. */
export class HashWalk extends Walk implements Hasher {
  /** Hashes from earlier calls, which only an interner may keep. In templates. */
  remembered: WeakMap<object, number> | undefined;
  readonly methods = new HashMethods(this);
  /** An object that is still being read is `CYCLIC` here, which is true if it is met again. */
  #known: Map<object, Hash> | undefined;
  #unroller: Unroller | undefined;

  get unroller(): Unroller {
    return (this.#unroller ??= new Unroller(this));
  }

  /** The hash of any value. A walk may be asked about many, and keeps what it has learnt. */
  hashWhole(value: unknown): number {
    const hash = this.hash(value, 0);
    return hash === CYCLIC ? this.unroller.hash(value as object) : hash;
  }

  hash(part: unknown, depth: number): Hash {
    if (typeof part === 'number') return hashNumber(part);
    if (typeof part === 'string') return hashText(part, this);
    if (!isObject(part)) return hashPrimitive(part);
    if (!this.isSmall(depth)) return this.track(part, depth);
    return this.remembered?.get(part) ?? this.hashAs(kindOf(part), part, depth);
  }

  hashAs(kind: Kind, value: object, depth: number): Hash {
    if (kind.sort !== 'leaf') this.ancestry.note(value, depth);
    return kind.sort === 'hand-written'
      ? this.methods.call(value, depth)
      : kind.hash(value, this, depth + 1);
  }

  /** As `hash`, for an object that may be shared, cyclic or deep. */
  track(value: object, depth: number): Hash {
    const isRecording = this.recordsAt(depth);
    const { ancestry } = this;
    ancestry.moveTo(depth);
    let hash = this.#recall(value);
    if (hash !== undefined) return hash;
    const kind = kindOf(value);
    if (depth > RECURSION_DEPTH && kind.sort === 'composite')
      return this.#iterate(value, kind.partsOf(value), depth);
    const { work } = this;
    const isMarked = isRecording && kind.sort !== 'leaf' && this.mayRecur(value, depth);
    if (isMarked) this.#remember(value, CYCLIC);
    const { open } = ancestry;
    ancestry.enter(value);
    try {
      // This spells out `hashAs`, as it is on the call stack once for every nested method.
      hash =
        kind.sort === 'hand-written'
          ? this.methods.call(value, depth)
          : kind.hash(value, this, depth + 1);
    } finally {
      ancestry.open = open;
      if (isMarked) this.#known!.delete(value);
    }
    if (this.work - work > MEMO_WORK) this.memory?.keepHash(value, hash);
    else if (hash !== CYCLIC && !this.isAskedOften(kind, value)) return hash;
    if (isRecording) this.#remember(value, hash);
    return hash;
  }

  #recall(value: object): Hash | undefined {
    const known = this.#known?.get(value);
    if (known === CYCLIC) this.work += CYCLE_WORK;
    return known ?? this.remembered?.get(value) ?? this.memory?.hashOf(value, this.ancestry);
  }

  #remember(value: object, hash: Hash): void {
    (this.#known ??= new Map()).set(value, hash);
  }

  /** Gives what recursion would, for a composite at any depth. */
  #iterate(root: object, parts: Parts, depth: number): Hash {
    const { ancestry } = this;
    const { open } = ancestry;
    const stack = [this.#open(root, parts, depth)];
    let word: Hash | undefined;
    try {
      while (word !== CYCLIC && stack.length > 0) word = this.#step(stack);
      if (this.memory) {
        for (const { value, work } of stack)
          if (this.work - work > MEMO_WORK) this.memory.keepHash(value, CYCLIC);
      }
      return word!;
    } finally {
      ancestry.open = open;
      // What is still open leads to a cycle, unless it was left by an exception.
      if (word !== CYCLIC) for (const { value } of stack) this.#known!.delete(value);
    }
  }

  #open(value: object, parts: Parts, depth: number): Frame {
    const cached = parts.cachedHash?.();
    const partsLeft = cached === undefined ? parts.length : 0;
    depth = depthOf(parts, depth);
    this.#remember(value, CYCLIC);
    this.ancestry.enter(value);
    const { work } = this;
    this.work += partsLeft;
    // Starting at a random part soon tries a back pointer, where always following `next` would
    // cross the whole graph first. The hash is a sum, so it comes out the same.
    const index = (mix(PLACEHOLDER, work) >>> 0) % Math.min(partsLeft || 1, WIDE);
    return { value, parts, work, depth, index, partsLeft, hash: cached ?? parts.form.seed };
  }

  /** Reads the top frame's next part, or closes the frame. Gives any hash that this completes. */
  #step(stack: Frame[]): Hash | undefined {
    let frame = stack[stack.length - 1];
    let word: Hash;
    if (frame.partsLeft-- > 0) {
      frame.index = (frame.index + 1) % frame.parts.length;
      const part = frame.parts.at(frame.index);
      const kind = isObject(part) && this.#recall(part) === undefined && kindOf(part);
      if (kind && kind.sort === 'composite')
        return void stack.push(this.#open(part, kind.partsOf(part), frame.depth));
      word = this.hash(part, frame.depth);
    } else {
      frame.parts.cacheHash?.(frame.hash);
      word = frame.hash;
      this.ancestry.open--;
      if (this.work - frame.work > MEMO_WORK) {
        this.#remember(frame.value, word);
        this.memory?.keepHash(frame.value, word);
      } else {
        this.#known!.delete(frame.value);
      }
      stack.pop();
      frame = stack[stack.length - 1];
    }
    if (frame && word !== CYCLIC) frame.hash = frame.parts.fold(frame.hash, frame.index, word);
    return word;
  }
}
