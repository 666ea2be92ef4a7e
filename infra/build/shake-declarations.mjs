import { posix } from 'node:path';

/** tsc starts each top-level statement, or the comment above it, at the left margin after the last one's end. */
const STATEMENT_START = /(?<=[;}]\n)(?=[a-z]|\/\*\*)/;
const COMMENT = /\/\*[\s\S]*?\*\//g;
const NAMED_LIST = /^(import|export)( type)? \{([^}]*)\}(?: from ['"](.+)['"])?;/;
const WHOLE_EXPORT = /^export(?: type)? \* from ['"](.+)['"];/;
const DECLARED_NAME = /\b(?:class|const|enum|function|interface|namespace|type|as) (\w+)/;
const INLINE_IMPORT = /import\(['"]([^'"]+)['"]\)\.(\w+)/g;
const SPECIFIER = /(?<=from |import\()['"]([^'"]+)['"]/g;
const EVERY_NAME = '*';

/**
 * Keeps the declarations that `entries` reach, name by name, and returns each module's new text. Inner types
 * so stay private, and a consumer needs none of the types that only they mention, such as those of Node.js.
 * A module is a path from the root with no extension, and `read` gives what tsc emitted for it.
 */
export function shakeDeclarations(entries, read) {
  const modules = new Map();
  const kept = new Set();

  function statementsOf(module) {
    if (!modules.has(module)) modules.set(module, read(module).split(STATEMENT_START).flatMap(parse));
    return modules.get(module);
  }

  /** Returns whether the module offers the name. */
  function keepExport(module, name) {
    if (!module) return true;
    const offers = ({ isExport, declares, whole }) =>
      whole
        ? keepExport(resolve(module, whole), name)
        : isExport && (name === EVERY_NAME || declares === name);
    const found = statementsOf(module).filter(offers);
    for (const statement of found) keep(module, statement);
    return found.length > 0;
  }

  function keep(module, statement) {
    if (kept.has(statement)) return;
    kept.add(statement);
    for (const [specifier, name] of statement.imports) keepExport(resolve(module, specifier), name);
    for (const other of statementsOf(module)) if (statement.mentions.has(other.declares)) keep(module, other);
  }

  for (const entry of entries) keepExport(entry, EVERY_NAME);
  return [...modules].flatMap(([module, statements]) => {
    const texts = statements.filter((statement) => kept.has(statement)).map(({ text }) => text);
    return texts.length > 0 ? [[module, `${relocate(module, texts.join(''))}export {};\n`]] : [];
  });
}

/** A list of names becomes one statement for each. */
function parse(text) {
  const code = text.replace(COMMENT, '').trim();
  const [, verb, type = '', list, from] = NAMED_LIST.exec(code) ?? [];
  const isExport = code.startsWith('export');
  if (verb) {
    return (list.match(/\w[^,]*\w|\w/g) ?? []).map((item) => {
      const [, name, alias] = /^(?:type )?(\w+)(?: as (\w+))?/.exec(item);
      return {
        text: `${verb}${type} { ${item} }${from ? ` from '${from}'` : ''};\n`,
        isExport,
        declares: alias ?? name,
        imports: from ? [[from, name]] : [],
        mentions: new Set(from ? [] : [name]),
      };
    });
  }
  const whole = WHOLE_EXPORT.exec(code)?.[1];
  const imports = [...code.matchAll(INLINE_IMPORT)].map(([, from, name]) => [from, name]);
  const mentions = new Set(whole ? [] : code.match(/\w+/g));
  return { text, isExport, whole, declares: DECLARED_NAME.exec(code)?.[1], imports, mentions };
}

/** Undefined for a module that is not ours. */
function resolve(module, specifier) {
  if (specifier.startsWith('@suffixmill/')) return `packages/${posix.basename(specifier)}/src/index`;
  if (specifier.startsWith('.')) return posix.join(posix.dirname(module), specifier.replace(/\.ts$/, ''));
  return undefined;
}

/** A consumer's compiler knows neither our package names nor our .ts files. */
function relocate(module, text) {
  return text.replace(SPECIFIER, (quoted, specifier) => {
    const target = resolve(module, specifier);
    return target ? `'./${posix.relative(posix.dirname(module), target)}.js'` : quoted;
  });
}
