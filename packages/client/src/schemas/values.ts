import { z } from 'zod';

export const whole = z.int().min(0);
export const positive = z.int().min(1);
export const fraction = z.number().min(0).max(1);
export const time = z.iso.datetime();

export const errorCode = z.enum([
  'invalid_argument',
  'invalid_input',
  'not_found',
  'conflict',
  'limit_exceeded',
  'corrupt_index',
  'newer_format',
  'io_error',
  'unavailable',
  'unauthorized',
  'timeout',
  'cancelled',
  'internal',
]);

export const version = z.string().optional().describe('Default: the current one');
