import { runNode } from '../support/run';

test("bson's ObjectId under import is not Mongoose's, though one copy is installed", () => {
  const { output } = runNode(
    '--input-type=module',
    '--eval',
    `import { createRequire } from 'node:module';
    import { ObjectId } from 'bson';
    import mongoose from 'mongoose';
    const required = createRequire(import.meta.url)('bson').ObjectId;
    console.log([ObjectId, required].map((type) => type === mongoose.Types.ObjectId).join());`,
  );
  expect(output).toBe('false,true\n');
});

test('two documents are equal after toObject, and not after a spread', () => {
  const { output } = runNode(
    '--print',
    `const { eql } = require('eql-collections');
    const { model, Schema } = require('mongoose');
    const User = model('User', new Schema({ name: String }, { _id: false }));
    const [a, b] = [new User({ name: 'Ann' }), new User({ name: 'Ann' })];
    [eql({ ...a }, { ...b }), eql(a.toObject(), b.toObject())].join()`,
  );
  expect(output.trim()).toBe('false,true');
});
