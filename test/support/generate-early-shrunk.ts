// As generate-early.ts, for the build whose property names are shortened.
import { generation } from '../../dist/esm/protocol/codegen/generation.mjs';

generation[Object.keys(generation).find((key) => typeof generation[key] === 'number')] = 3;
