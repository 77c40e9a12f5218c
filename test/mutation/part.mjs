// The law checker's tests are slow and pass through all the code, so it is mutated on its own.
export const part = process.env.MUTATE ?? 'core';
export const folders = part === 'core' ? '{protocol,equalizer,collections}' : 'testing';
