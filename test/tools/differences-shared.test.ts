import { byValue, byValueWith, differences, Equalizer, ownFields } from 'eql-collections';
import fc from 'fast-check';
import { bury, forAll, instance, times } from '../support/fixtures';

const listed = (...args) =>
  differences(...args).map(({ type, path, left, right }) => [type, path, left, right]);
const paths = (...args) => differences(...args).map(({ path }) => path.join('.'));

const RULES = [byValue, byValueWith({}), byValueWith({ ignorePaths: ['near.x', 'plan.x'] })];

class Open extends Equalizer(ownFields) {}

describe('a pair that is met again', () => {
  test.each(RULES)('is listed at each place, as copies would be', (equivalence) => {
    const [FREE, PAID] = [{ tier: 'free' }, { tier: 'paid' }];
    const before = times(50, (id) => ({ id, plan: FREE }));
    const after = before.map((row) => (row.id % 5 ? row : { ...row, plan: PAID }));
    expect(paths(before, after, equivalence)).toEqual(times(10, (i) => `${5 * i}.plan.tier`));
  });

  test('is one change if it has over 20 differences, except by the first of its shortest paths', () => {
    const load = (count) =>
      [1, 2].map((n) => {
        const shared = Array(count).fill(n);
        return { far: [[shared]], near: [shared], also: [shared] };
      });
    expect(differences(...load(20))).toHaveLength(60);
    const [a, b] = load(21);
    for (const equivalence of [byValue, byValueWith({})]) {
      const found = differences(a, b, equivalence);
      expect(paths(a, b, equivalence)).toEqual([
        'far.0.0',
        ...times(21, (i) => `near.0.${i}`),
        'also.0',
      ]);
      expect(found[0].left).toBe(a.near[0]);
      expect(found[0].right).toBe(b.near[0]);
      expect(found[0].message).toBe(
        'far[0][0]: the values differ, and the details are listed elsewhere.',
      );
    }
  });

  test.each(RULES)('is one change if a difference is over 20 levels down', (equivalence) => {
    const lengths = (depth) => {
      const [a, b] = [1, 2].map((n) => Array(2).fill([n, bury(n, depth - 1)]));
      return differences(a, b, equivalence).map(({ path }) => path.length);
    };
    expect(lengths(20)).toEqual([2, 21, 2, 21]);
    expect(lengths(21)).toEqual([2, 22, 1]);
  });

  test.each(RULES)(
    'costs a few steps a row where each row points to the one before',
    (equivalence) => {
      const [a, b] = [1, 2].map((n) => {
        let prev = null;
        return times(2000, (id) => (prev = { id, amount: id === 10 ? n : 0, prev }));
      });
      const found = differences(a, b, equivalence);
      expect(found).toHaveLength(1990);
      expect(found.flatMap(({ path }) => path).length).toBeLessThan(4 * 2000);
    },
  );

  test.each(RULES)('gives nothing if it leads to a cycle of unequal pairs', (equivalence) => {
    const [a, b] = [1, 2].map((n) => {
      const plan = { n };
      const order = { n, plan };
      const receipt = { order, n };
      order.lines = times(2, () => ({ order, plan, receipt }));
      return order;
    });
    expect(paths(a, b, equivalence)).toEqual([
      'n',
      'plan.n',
      'lines.0.plan.n',
      'lines.0.receipt.n',
      'lines.1.plan.n',
    ]);
  });

  test.each([{}, { ignorePaths: ['seen'] }])(
    'gives nothing if it is a top that replace copies, under %j',
    (options) => {
      class Order {}
      const [a, b] = [1, 2].map((qty) => {
        const order = instance(Order, { qty });
        return Object.assign(order, { customer: { orders: [order] } });
      });
      const asPlain = byValueWith({
        ...options,
        replace: (v) => (v instanceof Order ? { ...v } : v),
      });
      expect(paths(a, b, asPlain)).toEqual(['qty']);
    },
  );

  test('is listed again if its back pointers are left out', () => {
    const [a, b] = [1, 2].map((n) => {
      const team = { n };
      return (team.members = times(2, () => ({ team })));
    });
    expect(paths(a, b)).toEqual(['0.team.n']);
    expect(paths(a, b, byValueWith({ ignoreKeys: ['members'] }))).toEqual(['0.team.n', '1.team.n']);
  });

  test('is listed again if its only cycle is equal, even where the search no longer asks', () => {
    const [a, b] = [1, 2].map((n) => {
      const ring = {};
      // To find that the long array differs takes all the search's credit.
      const shared = { long: [...times(5000), n], ring: Object.assign(ring, { ring }) };
      return [shared, shared];
    });
    expect(paths(a, b)).toEqual(['0.long.5000', '1.long.5000']);
  });

  test('has its texts read for one message only', () => {
    const readings = [10, 100].map((size) => {
      const [a, b] = ['a', 'b'].map((end) => {
        const template = { text: 'x'.repeat(1000) + end };
        return times(size, () => ({ template }));
      });
      // A message normalizes both texts, to see whether they look alike.
      const normalize = jest.spyOn(String.prototype, 'normalize');
      const found = differences(a, b);
      const { length } = normalize.mock.calls;
      normalize.mockRestore();
      expect(found.at(-1).message).toMatch(`[${size - 1}].template.text: the values differ: '...x`);
      return length;
    });
    expect(readings).toEqual([2, 2]);
  });

  test('is listed at each place if it has no parts', () => {
    const [a, b] = [1, 2].map((n) => Array(2).fill(new Date(n)));
    expect(differences(a, b).map(({ path }) => path)).toEqual([[0], [1]]);
  });

  test('under other rules adds only what those rules show', () => {
    const [a, b] = [1, 2].map((n) => {
      const order = { seen: n, total: n, tags: new Set([n]), meta: { seen: n, by: n } };
      return Object.assign(order, { lines: [{ order }] });
    });
    expect(listed(a, b, byValueWith({ ignorePaths: ['seen', 'meta.seen'] }))).toEqual([
      ['changed', ['total'], 1, 2],
      ['removed', ['tags'], 1, undefined],
      ['added', ['tags'], undefined, 2],
      ['changed', ['meta', 'by'], 1, 2],
      ['changed', ['lines', 0, 'order', 'seen'], 1, 2],
      ['changed', ['lines', 0, 'order', 'meta', 'seen'], 1, 2],
    ]);
  });

  test('under other rules adds the members that only those rules tell apart', () => {
    const [a, b] = [[{ seen: 1 }], [{ seen: 2 }, 'new']].map((members) => {
      const order = { tags: new Set(members) };
      return Object.assign(order, { self: order });
    });
    expect(listed(a, b, byValueWith({ ignorePaths: ['tags.seen'] }))).toEqual([
      ['added', ['tags'], undefined, 'new'],
      ['removed', ['self', 'tags'], { seen: 1 }, undefined],
      ['added', ['self', 'tags'], undefined, { seen: 2 }],
    ]);
  });

  test('under other rules shows a secret that only a path leaves out', () => {
    const [a, b] = ['x', 'y'].map((password) => {
      const user = { password };
      return Object.assign(user, { team: [user] });
    });
    expect(paths(a, b, byValueWith({ ignorePaths: ['password'] }))).toEqual(['team.0.password']);
    expect(paths(a, b, byValueWith({ ignoreKeys: ['password'] }))).toEqual([]);
  });

  test('in a graph of cycles gives each difference once, by a shortest path', () => {
    const NODES = 8;
    const links = fc.array(fc.array(fc.nat(NODES - 1), { maxLength: 3 }), {
      minLength: NODES,
      maxLength: NODES,
    });
    const sorts = fc.array(fc.constantFrom(Object, Open), { minLength: NODES, maxLength: NODES });
    forAll([links, sorts, fc.subarray(times(NODES))], (links, sorts, changed) => {
      const load = (marked) => {
        const nodes = sorts.map((Sort, id) =>
          instance(Sort, { id: marked.includes(id) ? -1 : id }),
        );
        nodes.forEach((node, i) => links[i].forEach((to, k) => (node[`link${k}`] = nodes[to])));
        for (const node of nodes) node.top = nodes[0];
        return nodes[0];
      };
      const distances = new Map([[0, 0]]);
      for (const [from, distance] of distances)
        for (const to of links[from]) if (!distances.has(to)) distances.set(to, distance + 1);
      for (const equivalence of [byValue, byValueWith({})]) {
        const found = differences(load([]), load(changed), equivalence);
        expect(new Map(found.map(({ left, path }) => [left, path.length - 1]))).toEqual(
          new Map([...distances].filter(([id]) => changed.includes(id))),
        );
        expect(found).toHaveLength(changed.filter((id) => distances.has(id)).length);
      }
    });
  });
});

describe('where a link has moved', () => {
  test('the two objects that now meet are opened', () => {
    const load = (pick) => {
      const tags = [
        { name: 'a', pick },
        { name: 'b', pick },
      ];
      return { tags, chosen: tags[pick] };
    };
    expect(differences(load(0), load(1)).map(({ path }) => path.join())).toEqual([
      'tags,0,pick',
      'tags,1,pick',
      'chosen,name',
      'chosen,pick',
    ]);
  });

  test('lists that are sorted anew hide no edit, and add none, under another key', () => {
    const load = (side) => {
      const shop = {};
      const products = times(400, (id) => ({ id, shop, price: id === 7 ? side : 0 }));
      const ranked = (step) => times(400, (i) => products[(i + side * step) % 400]);
      return Object.assign(shop, {
        rankings: [1, 2, 3].map(ranked),
        more: [[new Map(products.entries())]],
      });
    };
    const inMap = differences(load(0), load(1)).filter(({ path }) => path[0] === 'more');
    expect(inMap.map(({ path }) => path)).toEqual([['more', 0, 0, 7, 'price']]);
  });

  test('rows that point to wide objects give a list no larger than the values', () => {
    const load = (size) => {
      const teams = times(size, (id) => ({ members: times(size, (i) => `${id} ${i}`) }));
      return times(size * size, (i) => ({
        home: teams[i % size],
        away: teams[Math.floor(i / size)],
      }));
    };
    const [a, b] = [load(100), load(100)];
    const turned = b.map(({ home, away }) => ({ home: away, away: home }));
    expect(differences(a, turned).length).toBeLessThan(4 * a.length);
  });

  test('rows that share an object on the left only have not moved, and keep their details', () => {
    const shared = times(100);
    const copies = times(100, (i) => shared.with(i, -1));
    expect(paths(Array(100).fill(shared), copies)).toEqual(times(100, (i) => `${i}.${i}`));
  });

  function friendsWithTwoMoves() {
    const [a, b] = times(2, () => {
      const users = times(2000, (id) => ({ id }));
      for (const user of users)
        user.friends = [1, 7, 31].map((step) => users[(user.id * step + 1) % 2000]);
      return users;
    });
    b[5].friends[1] = b[35].friends[0] = b[99];
    return [a, b];
  }

  test('one between equal objects gives nothing, even where the search no longer asks', () => {
    const [a, b] = friendsWithTwoMoves().map((users, side) => {
      const items = [{ n: side }, { n: 1 - side }];
      // Each array takes the credit of a few places, and is too small for the walk to remember.
      const rest = times(10, () => [[...times(25), side], items[side]]).flat();
      return [users, ...items, ...rest];
    });
    expect(paths(a, b)).toEqual([
      '0.5.friends.1',
      '0.35.friends.0',
      '1.n',
      '2.n',
      ...times(10, (i) => `${3 + 2 * i}.25`),
    ]);
  });

  test.each([byValue, byValueWith({})])('in a large graph each is one change', (equivalence) => {
    const [a, b] = friendsWithTwoMoves();
    const found = differences(a, b, equivalence);
    expect(found.map(({ type, path }) => [type, path])).toEqual([
      ['changed', [5, 'friends', 1]],
      ['changed', [35, 'friends', 0]],
    ]);
    expect([found[0].left.id, found[0].right.id]).toEqual([36, 99]);
  });
});

describe('where entities point to each other', () => {
  const load = (rev, hold = (plan) => plan) => {
    const org = { rev, plans: [] };
    org.plans.push({ tier: 'free', org }, { tier: 'paid', org });
    return times(50, (id) => ({ id, plan: hold(org.plans[rev && id % 5 === 0 ? 1 : 0]) }));
  };
  const MOVED = times(9, (i) => `${5 * i + 5}.plan`);

  test.each(RULES)('each further link that has moved is one change', (equivalence) => {
    const [a, b] = [load(0), load(1)];
    expect(paths(a, b, equivalence)).toEqual(['0.plan.tier', '0.plan.org.rev', ...MOVED]);
    expect(differences(a, b, equivalence).at(-1)).toEqual({
      type: 'changed',
      path: [45, 'plan'],
      left: a[45].plan,
      right: b[45].plan,
      message: '[45].plan: the values differ, and the details are listed elsewhere.',
    });
  });

  test('so is one that replace takes out of a wrapper of its own', () => {
    const unwrapped = byValueWith({ replace: (value) => value?.target ?? value });
    const [a, b] = [0, 1].map((rev) => load(rev, (target) => ({ target })));
    expect(paths(a, b, unwrapped).slice(2)).toEqual(MOVED);
  });

  describe('and links move between two cycles that nobody has edited,', () => {
    const country = (name, own = { name }) => Object.assign(own, { capital: { country: own } });
    const [NORWAY, SWEDEN] = ['Norway', 'Sweden'].map((name) => country(name));

    test.each([
      ['the left object', [NORWAY, country('Norway')]],
      ['the right object', [country('Sweden'), SWEDEN]],
      ['the same object on both sides', [NORWAY, NORWAY]],
    ])('it counts that %s has an equal partner', (_, [left, right]) => {
      expect(paths([NORWAY, NORWAY, left], [SWEDEN, SWEDEN, right])).toEqual([
        '0.name',
        '0.capital.country',
        '1',
      ]);
    });

    test('a partner inside an equal part does not count, whether or not the search opens that', () => {
      for (const length of [0, 5000]) {
        const [a, b] = [NORWAY, SWEDEN].map((moved, n) => [
          [...times(length), n],
          moved,
          moved,
          [NORWAY],
        ]);
        expect(paths(a, b)).toEqual([`0.${length}`, '1.name']);
      }
    });
  });

  test.each(RULES)('a renamed customer with many orders is one change', (equivalence) => {
    const [a, b] = ['Ann', 'Anne'].map((name) => {
      const customer = { name };
      // Under a path, the two keys show the customer through two views.
      return (customer.orders = times(1000, (id) => ({ id, near: customer, customer })));
    });
    expect(paths(a, b, equivalence)).toEqual(['0.near.name']);
  });

  describe('along a chain', () => {
    const repoOf = (size, name, moved) => {
      const repo = { head: null };
      const [ann, bob] = (repo.users = [name, 'Bob'].map((name) => ({ name, repo })));
      for (let id = size; id-- > 0;)
        repo.head = { author: moved.includes(id) ? bob : ann, parent: repo.head };
      return repo;
    };

    test('moves are listed however deep they are', () => {
      const found = differences(repoOf(1000, 'Ann', []), repoOf(1000, 'Ann', [500, 700, 900]));
      expect(found.map(({ path }) => path.length)).toEqual([503, 702, 902]);
    });

    test.each([1000, 10_000])('a rename beside a move gives 20 deep entries of %i', (size) => {
      const found = differences(repoOf(size, 'Ann', []), repoOf(size, 'Anne', [0]));
      expect(found.filter(({ path }) => path.length > 100)).toHaveLength(20);
    });
  });

  test('back pointers under other rules do not repeat what is listed', () => {
    const [a, b] = [1, 2].map((total) => {
      const order = { total };
      order.lines = times(3, () => ({ order }));
      return Object.assign(order, { replaces: total === 1 ? order : [] });
    });
    expect(paths(a, b, byValueWith({ ignorePaths: ['seen'] }))).toEqual(['total', 'replaces']);
  });

  describe.each([
    ['by index', Object, {}],
    ['by key', Object, { keyOf: (row) => row.id }],
    ['under a path', Object, { equivalence: byValueWith({ ignorePaths: ['orders.lines.seen'] }) }],
    ['as equalizer objects', Open, {}],
    ['as equalizer objects by key', Open, { keyOf: (row) => row.id }],
  ])('%s', (_, Sort, { keyOf, equivalence }) => {
    const SIZE = 3;
    const link = fc.record({
      from: fc.nat(SIZE - 1),
      to: fc.option(fc.nat(SIZE - 1), { freq: 2 }),
    });
    const plans = fc.array(
      fc.record({ customer: link, gift: link, lines: fc.array(link, { maxLength: 3 }) }),
      { minLength: 4, maxLength: 12 },
    );

    /** Ids are indexes, so that paths are the same by key. `pick` says where a link leads. */
    function shopOf(plan, pick, edit) {
      const make = (fields) => instance(Sort, fields);
      const shop = make({ orders: [] });
      const categories = times(2, (id) => make({ id, shop, products: [] }));
      shop.products = times(SIZE, (id) =>
        make({ id, name: edit(id), category: categories[id % 2] }),
      );
      for (const product of shop.products) product.category.products.push(product);
      shop.customers = times(SIZE, (id) => make({ id, name: edit(id), orders: [] }));
      for (const [id, { customer, gift, lines }] of plan.entries()) {
        const order = make({ id, customer: shop.customers[pick(customer)] });
        order.extras = make({ wrapping: make({ gift: shop.products[pick(gift)] }) });
        order.lines = lines.map((line, id) =>
          make({ id, order, product: shop.products[pick(line)] }),
        );
        order.customer.orders.push(order);
        shop.orders.push(order);
      }
      return shop;
    }
    const pathsAfter = (plan, pick, renamed) =>
      paths(
        shopOf(
          plan,
          ({ from }) => from,
          () => 'old',
        ),
        shopOf(plan, pick, (id) => (renamed.includes(id) ? 'new' : 'old')),
        keyOf ? { keyOf } : equivalence,
      );

    test('every link that has moved has an entry at or under it', () => {
      let moves = 0;
      forAll([plans, fc.subarray(times(SIZE))], (plan, renamed) => {
        const found = pathsAfter(plan, ({ from, to }) => to ?? from, renamed);
        const moved = plan
          .flatMap(({ customer, gift, lines }, i) => [
            [`orders.${i}.customer.`, customer],
            [`orders.${i}.extras.wrapping.gift.`, gift],
            ...lines.map((line, j) => [`orders.${i}.lines.${j}.product.`, line]),
          ])
          .flatMap(([place, { from, to }]) => ((to ?? from) === from ? [] : [place]));
        moves += moved.length;
        expect(
          moved.filter((place) => !found.some((path) => `${path}.`.startsWith(place))),
        ).toEqual([]);
      });
      expect(moves).toBeGreaterThan(50);
    });

    test('where no link has moved, each edit is one entry', () => {
      forAll(
        [plans, fc.subarray(times(SIZE))],
        (plan, renamed) => {
          const found = pathsAfter(plan, ({ from }) => from, renamed);
          expect(found).toHaveLength(2 * renamed.length);
        },
        50,
      );
    });
  });
});
