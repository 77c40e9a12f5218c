// Few tests would make a class hot. This way each runs the loops first, and generated code after.
import { generation } from '../../src/protocol/codegen/generation';

generation.hotAfter = 3;
