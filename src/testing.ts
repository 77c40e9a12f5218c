export type { CheckLawsOptions } from './testing/arguments';
export { checkLaws } from './testing/check-laws';
export { LawViolation } from './testing/law-violation';
