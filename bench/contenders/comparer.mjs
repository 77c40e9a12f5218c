export default async (_keys, _workload, { from, exported }) => {
  const specifier = from === 'eql-collections' ? (process.env.BENCH_BUILD ?? from) : from;
  return { equal: (await import(specifier))[exported] };
};
