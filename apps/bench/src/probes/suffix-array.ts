/** suffix-array FILE LIBRARY: sorts the suffixes of a string with `suffixmill` or `mnemonist`. */
import { readFileSync } from 'node:fs';
import { suffixArray } from '@suffixmill/core';
import { SuffixArray } from 'mnemonist';
import { timed } from '../measure/rounds.ts';

const [file, library] = process.argv.slice(2);
const text = readFileSync(file, 'latin1');
const { seconds } = timed(() => (library === 'mnemonist' ? new SuffixArray(text) : suffixArray(text)));
console.log(JSON.stringify({ seconds }));
