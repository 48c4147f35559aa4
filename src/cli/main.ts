import { createProgram } from './program.ts';
import { runMain } from './run-main.ts';

runMain(() => createProgram().parseAsync());
