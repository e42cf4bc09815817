import { createRequire } from 'node:module';

/** hpc-algorithms exports nothing. It is a script, which defines the global `HpcAlgorithms`. */
export const HPC_SCRIPT = createRequire(import.meta.url).resolve('hpc-algorithms');
