import { count, whole } from '../lib/format.js';
import { useData } from '../lib/hooks.js';
import { address } from '../lib/http.js';
import { html, useEffect, useRef } from '../lib/ui.js';
import { Failure, Notice, Working } from '../parts/feedback.js';
import { Card } from '../parts/layout.js';
import { inPageWords } from './reading-settings.js';

const MostSkipped = 200;

/** Follows an upload until each of its products has been planned. */
export function ProgressStep({ products, skipped, understood }) {
  const overview = useData('/ui/products', { live: notification => 'product' in notification });
  const top = useRef();
  useEffect(() => top.current.scrollIntoView({ block: 'center' }), []);

  const { planning = products.length, failed = 0 } = overview.data ?? {};
  const done = Math.max(0, products.length - planning);
  const finished = done === products.length;
  return html`
    <${Card} step="4" title="The plan" about="For each product: a forecast, a lower bound on the cost, a search for levels, and their price.">
      <${Failure} error=${overview.error} retry=${overview.reload} />
      <div ref=${top} class="stack tight">
        ${products.length === 0 ? html`<${Notice} tone="bad">No product could be planned.<//>` : html`
          <progress aria-label="Products planned" max=${products.length} value=${done}></progress>
          ${finished
            ? html`<p role="status"><b>Finished ${count(products.length, 'product')}.</b>${failed > 0 && ` The product list shows ${whole(failed)} as failed, with the reason.`}</p>`
            : html`<${Working}>${whole(done)} of ${count(products.length, 'product')} planned. It goes on if you leave this page.<//>`}`}
      </div>
      ${understood.notes.filter(note => note.setting === 'overrides').map(note => html`<${Notice} tone="warning">${inPageWords(note.text)}<//>`)}
      ${skipped.length > 0 && html`
        <details open=${products.length === 0 || skipped.length <= 3}>
          <summary>${count(skipped.length, 'product')} left out</summary>
          <ul class="notes">
            ${skipped.slice(0, MostSkipped).map(({ product, reason }) => html`<li><b><bdi>${product}</bdi></b>: ${reason}</li>`)}
            ${skipped.length > MostSkipped && html`<li>And ${whole(skipped.length - MostSkipped)} more.</li>`}
          </ul>
        </details>`}
      ${products.length > 0 && html`
        <div class="row">
          <a class="button ${finished ? 'primary' : ''}" href=${products.length === 1 ? address('/product', { id: products[0] }) : '/products'}>See the reorder levels</a>
        </div>`}
    <//>`;
}
