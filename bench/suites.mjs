// Each suite is a file in workloads/, and who races on it. The first contender is ours.
import { comparers, contenders, differs } from './contenders/index.mjs';

const named = (...names) => contenders.filter(({ name }) => names.includes(name));

const CLOSEST = ['eql-collections', 'without codegen', 'string key'];

const AGAINST_JSON = named('eql-collections', 'JSON.stringify');

export const suites = {
  matrix: {
    title: 'Every kind in every place',
    contenders: named(...CLOSEST),
    quick: named('eql-collections', 'string key'),
    isGrid: true,
  },
  varied: { title: 'Varied keys', contenders: named(...CLOSEST), cold: named(...CLOSEST) },
  points: {
    title: 'Points, tuples and small records',
    contenders,
    quick: named(...CLOSEST, 'esfx'),
    cold: named(...CLOSEST),
  },
  documents: { title: 'uniq of documents', contenders: AGAINST_JSON, cold: AGAINST_JSON },
  alike: { title: 'uniq of small or alike records', contenders: AGAINST_JSON, cold: AGAINST_JSON },
  batches: {
    title: 'uniq of keys that share parts',
    contenders: [...named('eql-collections'), { name: 'uniqWith', module: 'lodash' }],
  },
  comparisons: { title: 'eql alone', contenders: comparers, quick: comparers.slice(0, 2) },
  differences: { title: 'differences', contenders: differs, cold: differs },
};
