const DIRECTIVES = {
  'default-src': "'none'",
  'script-src': "'self'",
  'style-src': "'self'",
  'img-src': "'self' data:",
  'font-src': "'self'",
  'connect-src': "'self'",
  'form-action': "'self'",
  'base-uri': "'none'",
  'frame-ancestors': "'none'",
};

/** Nothing inline, nothing from another host, and no framing, but for `exceptions`. */
export function contentSecurityPolicy(exceptions: Partial<typeof DIRECTIVES> = {}): string {
  return Object.entries({ ...DIRECTIVES, ...exceptions })
    .map((directive) => directive.join(' '))
    .join('; ');
}
