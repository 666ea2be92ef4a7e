#!/usr/bin/env node
import { runProgram } from './frame/program.ts';

await runProgram(process.argv.slice(2));
