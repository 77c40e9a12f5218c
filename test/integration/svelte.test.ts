// Svelte is an ES module that compiles its runes, so these need a process of their own.
import { runNode } from '../support/run';

function outputOf(source) {
  return runNode(
    '--conditions=browser',
    '--input-type=module',
    '--eval',
    `import { mkdirSync, writeFileSync } from 'node:fs';
    import { compileModule } from 'svelte/compiler';
    const file = './build/runes-' + process.pid + '.mjs';
    mkdirSync('build', { recursive: true });
    writeFileSync(file, compileModule(${JSON.stringify(source)}, { generate: 'client' }).js.code);
    await import(file);`,
  ).output.trim();
}

test('ownFields counts $state fields, and $derived ones split no equal values', () => {
  const output = outputOf(`
    import { Equalizer, eql, ownFields, uniq } from 'eql-collections';
    class Row extends Equalizer(ownFields) {
      kind = 'row';
      qty = $state(0);
      tags = $state([]);
      total = $derived(this.qty * 2);
      summary = $derived({ qty: this.qty, tags: [...this.tags] });
      constructor(qty, ...tags) { super(); this.qty = qty; this.tags = tags }
    }
    console.log(eql(new Row(1, 'a'), new Row(1, 'a')), eql(new Row(1), new Row(2)),
      uniq([new Row(1), new Row(1, 'a'), new Row(1)]).length);`);
  expect(output).toBe('true false 2');
});

test('$derived tracks eql on a SvelteMap only through a copy, as the manual says', () => {
  const output = outputOf(`
    import { eql } from 'eql-collections';
    import { SvelteMap } from 'svelte/reactivity';
    const [prices, saved] = [new SvelteMap([['tea', 1]]), new Map([['tea', 1]])];
    const untracked = $derived(eql(prices, saved));
    const tracked = $derived(eql(new Map(prices), saved));
    const verdicts = () => [untracked, tracked].join();
    const before = verdicts();
    prices.set('tea', 2);
    console.log(before, verdicts());`);
  expect(output).toBe('true,true true,false');
});

test.each([
  ['SvelteDate', 'Date', '0', 'value.setTime(1)', 'value.getTime()'],
  ['SvelteURL', 'URL', "'https://example.com/'", "value.hash = 'a'", 'value.href'],
])('and likewise on a %s', (reactive, native, start, change, state) => {
  const output = outputOf(`
    import { eql } from 'eql-collections';
    import { ${reactive} } from 'svelte/reactivity';
    const [value, saved] = [new ${reactive}(${start}), new ${native}(${start})];
    const untracked = $derived(eql(value, saved));
    const tracked = $derived(eql(new ${native}(${state}), saved));
    const verdicts = () => [untracked, tracked].join();
    const before = verdicts();
    ${change};
    console.log(before, verdicts());`);
  expect(output).toBe('true,true true,false');
});

test('$derived sees a changed clone that is assigned to $state.raw', () => {
  const output = outputOf(`
    import { EqSet } from 'eql-collections';
    let selected = $state.raw(new EqSet());
    const size = $derived(selected.size);
    const read = () => size;
    const before = read();
    selected = selected.clone().add([1, 1]);
    console.log(before, read());`);
  expect(output).toBe('0 1');
});
