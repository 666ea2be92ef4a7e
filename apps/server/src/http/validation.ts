import { SuffixmillError } from '@suffixmill/core';
import type { FastifySchemaCompiler } from 'fastify';
import { z } from 'zod';

type Fields = Record<string, unknown>;
type Convert = (value: unknown) => unknown;

const MAX_ISSUES = 3;

/** The value as `schema` reads it, or an error that names the fields at fault. */
export function parse<Schema extends z.ZodType>(schema: Schema, value: unknown): z.output<Schema> {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const issues = result.error.issues.slice(0, MAX_ISSUES).map((issue) => describe(issue, value));
  const hasStranger = result.error.issues.some(
    ({ code, path }) => code === 'unrecognized_keys' && path.length === 0,
  );
  const advice =
    hasStranger && schema instanceof z.ZodObject
      ? `The fields are ${Object.keys(schema.shape).join(', ')}.`
      : '/openapi.json describes each request.';
  throw new SuffixmillError('invalid_argument', `${issues.join('; ')}. ${advice}`);
}

function describe({ path, message }: z.core.$ZodIssue, value: unknown): string {
  if (path.length === 0) return message.slice(0, 200);
  const isMissing = path.length === 1 && (value as Fields)[String(path[0])] === undefined;
  return `"${path.join('.')}"${isMissing ? ' is missing' : `: ${message.slice(0, 200)}`}`;
}

/** Makes a reader of fields that arrive as text, as those of a query string or a form do. */
export function textFieldReader<Schema extends z.ZodObject>(
  schema: Schema,
): (fields: Fields) => z.output<Schema> {
  const converters = new Map(
    Object.entries(schema.shape).map(([name, field]) => [name, converterFor(field)]),
  );
  return (fields) => {
    const typed = Object.entries(fields).map(([name, value]) => [
      name,
      converters.get(name)?.(value) ?? value,
    ]);
    return parse(schema, Object.fromEntries(typed));
  };
}

/** What does not convert is left as it is, for the schema to refuse. */
function converterFor(field: z.core.$ZodType): Convert | undefined {
  if (field instanceof z.ZodOptional) return converterFor(field.unwrap());
  if (field instanceof z.ZodArray) return (value) => [value].flat();
  if (field instanceof z.ZodNumber) return (value) => (/^-?\d+$/.test(String(value)) ? Number(value) : value);
  if (field instanceof z.ZodBoolean) return (value) => FLAGS.get(value);
  return undefined;
}

const FLAGS = new Map<unknown, boolean>([
  ['', true],
  ['true', true],
  ['1', true],
  ['false', false],
  ['0', false],
]);

/** Makes a reader of a JSON body. As in a query string, a list of one string may be written as that string. */
function bodyReader(schema: z.ZodObject): (body: Fields) => unknown {
  const isList = (field: z.core.$ZodType): boolean =>
    field instanceof z.ZodOptional ? isList(field.unwrap()) : field instanceof z.ZodArray;
  const lists = Object.keys(schema.shape).filter((name) => isList(schema.shape[name]));
  return (body) => {
    for (const name of lists) if (typeof body?.[name] === 'string') body[name] = [body[name]];
    return parse(schema, body);
  };
}

/** Lets one schema describe both a query string and a JSON body. */
export const validatorCompiler: FastifySchemaCompiler<z.ZodType> = ({ schema, httpPart }) => {
  const readerOf = httpPart === 'body' ? bodyReader : textFieldReader;
  const read = schema instanceof z.ZodObject ? readerOf(schema) : (value: unknown) => parse(schema, value);
  return (data) => {
    try {
      return { value: read(data) };
    } catch (error) {
      return { error: error as Error };
    }
  };
};
