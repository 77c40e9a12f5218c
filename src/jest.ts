export { equalityTester } from './testing/equality-tester';
