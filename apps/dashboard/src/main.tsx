import { render } from 'preact';
import { followLinks } from './routing/location.ts';
import { App } from './shell/app.tsx';
import { applyTheme, savedTheme } from './shell/theme.tsx';

applyTheme(savedTheme());
followLinks();
render(<App />, document.body);
