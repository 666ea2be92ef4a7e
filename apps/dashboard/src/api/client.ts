import { createClient } from '@suffixmill/client';

/** The server that sent this page. Signing in gives the browser a cookie, so no script holds the token. */
export const client = createClient({ url: location.origin });
