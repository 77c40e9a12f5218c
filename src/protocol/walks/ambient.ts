import type { Meter } from '../kinds/kind';

/**
 * The walk whose hand-written method is running. A cycle may pass through that method, so the `eql`
 * or `hashCode` that it calls must join the walk.
 *
 * A walk sets this around a method, and `engine.ts` clears it around everything else. Each undoes
 * its change by a bare assignment in a `finally`: a call there could itself overflow the stack.
 */
export const ambient: { walk: Meter | undefined } = { walk: undefined };
