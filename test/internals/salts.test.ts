import { keyAfter, keySalt, START } from '../../src/protocol/base/salts';
import { times } from '../support/fixtures';

describe('the cache of keys', () => {
  const isCached = (key) => keyAfter({}, key) === keyAfter({}, key);

  test('takes only short keys', () => {
    expect([1, 30, 10_000].map((length) => isCached('k'.repeat(length)))).toEqual([
      true,
      true,
      false,
    ]);
  });

  test('lets go of old keys in a flood', () => {
    const old = keyAfter(START, 'old');
    times(50_000, (i) => keyAfter({}, `flood ${i}`));
    const renewed = keyAfter(START, 'old');
    expect([renewed === old, renewed.salt]).toEqual([false, keySalt('old')]);
  });

  test('holds many keys at once', () => {
    const keys = times(50, (i) => `kept ${i}`);
    // The cache may happen to fill up during one round.
    const [, second, third] = times(3, () => keys.map((key) => keyAfter({}, key)));
    expect(second.filter((salted, i) => salted !== third[i])).toEqual([]);
  });

  test('gives each key its own salt, whichever keys came before', () => {
    const keys = [...'abacabcbbca'];
    expect(keys.map((key) => keyAfter(START, key).salt)).toEqual(keys.map(keySalt));
  });
});
