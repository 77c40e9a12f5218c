import lodash from 'lodash';

const { isEqual, uniqWith } = lodash;

export default () => ({ equal: isEqual, uniq: (items) => uniqWith(items, isEqual) });
