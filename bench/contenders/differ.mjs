import createComparer from './comparer.mjs';

export default async (...args) => ({ diff: (await createComparer(...args)).equal });
