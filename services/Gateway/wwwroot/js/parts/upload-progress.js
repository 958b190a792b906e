// @ts-check
import { count, whole } from '../lib/format.js';
import { useData } from '../lib/hooks.js';
import { html } from '../lib/ui.js';
import { Failure, Notice, Working } from './feedback.js';

const MostSkipped = 200;
const PollMilliseconds = 3000;

/**
 * Follows an upload until each of its products has been planned.
 * @param {import('../lib/uploads.js').Upload} upload
 */
export function UploadProgress({ products }) {
  const list = useData('/ui/products?limit=1', { live: () => true, every: PollMilliseconds });
  const { planning = products.length, failed = 0 } = list.data ?? {};
  const done = Math.max(0, products.length - planning);
  const all = count(products.length, 'product');
  if (products.length === 0) return html`<${Notice} tone="warning">No product was changed.<//>`;
  return html`
    <${Failure} error=${list.error} retry=${list.reload} />
    <div class="stack tight">
      <progress aria-label="Products planned" max=${products.length} value=${done}></progress>
      ${done < products.length
        ? html`<${Working}>${whole(done)} of ${all} planned. It goes on if you leave this page.<//>`
        : html`
          <p role="status">
            <b>Finished ${all}.</b>
            ${failed > 0 && html` <a href="/products?status=failed">${count(failed, 'product')} could not be planned.</a>`}
          </p>`}
    </div>`;
}

/** @param {Pick<import('../lib/uploads.js').Upload, 'skipped'>} upload */
export const Skipped = ({ skipped }) => skipped.length > 0 && html`
  <details open=${skipped.length <= 3}>
    <summary>${count(skipped.length, 'product')} left out</summary>
    <ul class="notes">
      ${skipped.slice(0, MostSkipped).map(({ product, reason }) => html`<li><b><bdi>${product}</bdi></b>: ${reason}</li>`)}
      ${skipped.length > MostSkipped && html`<li>And ${whole(skipped.length - MostSkipped)} more.</li>`}
    </ul>
  </details>`;
