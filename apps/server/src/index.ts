export { type RunningServer, startServer } from './server.ts';
export { checkAccessOptions, type Limits, type ServerOptions } from './settings.ts';
