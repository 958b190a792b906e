import { html, render } from './lib/ui.js';
import { Shell } from './parts/shell.js';

const pages = {
  '/': () => import('./today/page.js'),
  '/attention': () => import('./attention/page.js'),
  '/summary': () => import('./summary/page.js'),
  '/stores': () => import('./stores/list-page.js'),
  '/store': () => import('./stores/page.js'),
  '/suppliers': () => import('./suppliers/list-page.js'),
  '/supplier': () => import('./suppliers/page.js'),
  '/products': () => import('./products/page.js'),
  '/product': () => import('./product/page.js'),
  '/start': () => import('./start/page.js'),
  '/seasons': () => import('./seasons/list-page.js'),
  '/season': () => import('./seasons/page.js'),
  '/activity': () => import('./activity/page.js'),
  '/sign-in': () => import('./sign-in.js'),
};

const { Page, standsAlone } = await (pages[location.pathname]?.() ?? import('./not-found.js'));
const page = html`<${Page} query=${Object.fromEntries(new URLSearchParams(location.search))} />`;
render(standsAlone ? page : html`<${Shell}>${page}<//>`, document.getElementById('app'));
