import { html } from './lib/ui.js';
import { Empty } from './parts/feedback.js';
import { PageHead } from './parts/layout.js';

export const Page = () => html`
  <${PageHead} title="Page not found" />
  <${Empty} title="There is no page at this address" action=${html`<a class="button primary" href="/products">Go to the products</a>`} />`;
