import { keyAfter, keySalt, START } from '../../src/protocol/base/salts';
import { times } from '../support/fixtures';

describe('the cache of keys', () => {
  const isCached = (key) => keyAfter({}, key) === keyAfter({}, key);

  test('takes only short keys', () => {
    expect([1, 128, 129].map((length) => isCached('k'.repeat(length)))).toEqual([
      true,
      true,
      false,
    ]);
  });

  test('lets go of old keys in a flood', () => {
    const old = keyAfter(START, 'old');
    times(5000, (i) => keyAfter({}, `flood ${i}`));
    const renewed = keyAfter(START, 'old');
    expect([renewed === old, renewed.salt]).toEqual([false, keySalt('old')]);
  });

  test('holds many keys at once', () => {
    const keys = times(50, (i) => `kept ${i}`);
    // The cache may happen to fill up during one round.
    const [, second, third] = times(3, () => keys.map((key) => keyAfter({}, key)));
    expect(second.filter((salted, i) => salted !== third[i])).toEqual([]);
  });

  test('guesses the two keys that last followed', () => {
    const previous = { next: { key: 'a', salt: 1 }, otherNext: { key: 'b', salt: 2 } };
    expect(['a', 'b', 'c'].map((key) => keyAfter(previous, key).salt)).toEqual([
      1,
      2,
      keySalt('c'),
    ]);
  });
});
