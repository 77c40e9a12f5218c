// Parts that are left wholly to chance, which is the one way sure to get past a filter. A narrow
// filter may reject thousands of values first, so such parts are cut short, and few are made.
import { stringify } from 'fast-check';
import { pick, randomFrom } from '../run';
import { byChance, type Draw, MAX_STEERED } from './draws';
import { Part, perSource, type Source } from './part';
import { MAX_DRAWS, Tape } from './tape';

const MAX_STOCK = 32;
const MAX_THROWS = 100;
/** The draws that may come before a filter's first try. */
const MAX_HEAD = 12;

const stockOf = perSource((): Part[] => []);

function madeOfExactly(source: Source, draws: readonly Draw[]): Part | undefined {
  const script = (range: Omit<Draw, 'value'>, index: number): bigint | undefined =>
    draws[index]?.min === range.min && draws[index].max === range.max
      ? draws[index].value
      : undefined;
  try {
    const part = new Part(source, new Tape(source.random, script, 0));
    return part.draws.length === draws.length ? part : undefined;
  } catch {
    return undefined;
  }
}

/** The same value from a few of the first and last draws, if those between were all rejected. */
function withoutRejections(part: Part, tape: Tape): Part | undefined {
  const ending = tape.ending();
  for (let head = 0; head <= MAX_HEAD; head++) {
    for (let tail = 1; tail <= ending.length; tail++) {
      const short = madeOfExactly(part.source, [
        ...tape.draws.slice(0, head),
        ...ending.slice(-tail),
      ]);
      if (short && stringify(short.value) === stringify(part.value)) return short;
    }
  }
  return undefined;
}

function generate(source: Source): [Part, Tape] {
  for (let throws = 0; ; throws++) {
    const seed = source.random.nextInt(0, 2 ** 30);
    const newTape = (): Tape => new Tape(randomFrom(seed), byChance, Infinity, MAX_DRAWS);
    const tape = newTape();
    try {
      return [new Part(source, tape, () => (tape.tail.length > 0 ? newTape() : tape)), tape];
    } catch (error) {
      // An arbitrary that always throws is the user's to hear about.
      if (throws === MAX_THROWS) throw error;
    }
  }
}

/** `source` needs a bias, as some filters pass only the small values that one brings. */
export function partByChance(source: Source): Part {
  const stock = stockOf(source);
  if (stock.length === MAX_STOCK) return pick(stock, source.random);
  const [part, tape] = generate(source);
  if (tape.draws.length <= MAX_STEERED) return part;
  const kept = withoutRejections(part, tape) ?? part;
  stock.push(kept);
  return kept;
}
