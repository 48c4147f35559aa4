/** Indexes every list that the other steps wrote, which is why its name sorts after theirs. */
import { indexShipped, shippedNames } from '../../src/vocabulary/shipped.ts';

for (const name of shippedNames()) indexShipped(name);
