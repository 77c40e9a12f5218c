// The build that this process measures: the checkout's, or the one that `--against` names.
export const library = await import(process.env.BENCH_BUILD ?? 'eql-collections');
