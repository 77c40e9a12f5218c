import { bare, BROKEN, SEEDS, violationOf } from '../support/gallery';

for (const [fault, law, recipe, showsBare] of BROKEN) {
  test(`${fault} breaks '${law}'`, () => {
    for (const source of showsBare ? [recipe, bare(recipe)] : [recipe]) {
      const missed = SEEDS.filter((seed) => violationOf(source, { seed })?.law !== law);
      expect(missed.slice(Math.floor(SEEDS.length / 100))).toEqual([]);
    }
  });
}
