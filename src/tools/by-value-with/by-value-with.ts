import { type Equivalence, projecting, type Projection } from '../../protocol/equivalence';
import { type ByValueOptions, type Rules, rulesFrom } from './options';
import { newViewer, specimens, topView } from './view-kinds';

const rulesByEquivalence = new WeakMap<object, { rules: Rules; specimens: object[] }>();

/** The rules of an equivalence that `byValueWith` made. */
export function rulesOf(equivalence: object): Rules | undefined {
  return rulesByEquivalence.get(equivalence)?.rules;
}

/**
 * `byValue`, loosened inside arrays, plain objects, maps and sets. Each call makes a new
 * equivalence, so name it once. With a type argument, the compiler checks the paths.
 *
 * @example
 * uniq(rows, byValueWith({ ignoreKeys: ['updatedAt'], ignoreOrderAt: ['tags'] }));
 */
export function byValueWith<T = unknown>(options: ByValueOptions<T>): Equivalence<unknown, true> {
  const rules = rulesFrom(options as ByValueOptions);
  const project: Projection = (value) => topView(value, rules);
  project.shared = () => {
    const viewer = newViewer(rules);
    return (value) => topView(value, viewer);
  };
  const equivalence = projecting(project);
  rulesByEquivalence.set(equivalence, { rules, specimens: specimens(rules) });
  return equivalence;
}
