import { build } from './build/all.mjs';

await build({ types: !process.argv.includes('--no-types') });
