/** Builds dist/: the data files that the program reads, the bundled bin, and last the credits. */
import { readdirSync } from 'node:fs';
import { bundle } from './bundle.ts';
import { writeCredits } from './credits.ts';

// Each file in scripts/data writes its own part of dist/data.
const steps = new URL('data/', import.meta.url);
for (const name of readdirSync(steps).sort()) await import(new URL(name, steps).href);
writeCredits(await bundle());
