export default async (_keys, _workload, { from, exported }) => {
  const equal = (await import(from))[exported];
  return { equal };
};
