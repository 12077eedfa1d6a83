import { createRequire } from 'node:module';

// The linter and its rules are installed once, with the frontend.
const require = createRequire(new URL('../frontend/', import.meta.url));
const globals = require('globals');

export default [
  require('@eslint/js').configs.recommended,
  // Functions passed to `app.script` run in the page.
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
