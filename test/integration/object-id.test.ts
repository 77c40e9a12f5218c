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
