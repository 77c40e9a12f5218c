import { MonthDay, Year, YearMonth } from '@js-joda/core';
import { expectUnequal } from '../support/expectations';

test.each([() => Year.of(2026), () => YearMonth.of(2026, 6), () => MonthDay.of(6, 1)])(
  'a class with no hashCode goes by identity: %p',
  (make) => expectUnequal(make(), make()),
);
