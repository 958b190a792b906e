// @ts-check
import { count, whole } from '../lib/format.js';
import { useAction, useData } from '../lib/hooks.js';
import { send } from '../lib/http.js';
import { html, useEffect, useState } from '../lib/ui.js';
import { Confirm } from '../parts/confirm.js';
import { Failure, Loaded, Notice, Working } from '../parts/feedback.js';
import { Card } from '../parts/layout.js';
import { Ago } from '../parts/names.js';
import { AllProducts, ProductsTable } from './compared-products.js';
import { ComparedTotals } from './compared-totals.js';
import { Import } from './import.js';

/** @typedef {import('./compared-products.js').Row} Row */
/**
 * @typedef {object} Comparison
 * @property {'none' | 'running' | 'stalled' | 'stopped' | 'finished'} status
 * @property {string} id
 * @property {string} startedAt
 * @property {number} products
 * @property {number} done
 * @property {import('./sides.js').SideBySide | null} priced
 * @property {import('./sides.js').SideBySide | null} replayed
 * @property {Row[]} largest
 * @property {Row[]} skipped
 */

const RefreshMilliseconds = 1000;

export function OwnLevels() {
  const comparison = useData('/ui/comparison');
  const [isForgetting, setForgetting] = useState(false);
  const { status = 'none' } = comparison.data ?? {};
  const isUnderWay = status === 'running' || status === 'stalled';
  useEffect(() => {
    const timer = isUnderWay ? setInterval(() => document.hidden || comparison.reload(), RefreshMilliseconds) : undefined;
    return () => clearInterval(timer);
  }, [isUnderWay]);
  const command = useAction(async (/** @type {{ method: string, url: string }} */ { method, url }) => {
    await send(url, { method });
    comparison.reload();
  });
  /** @param {string} label @param {string} method */
  const button = (label, method) => html`
    <button class="small" onClick=${() => command.busy || command.run({ method, url: '/ui/comparison' })}>
      ${label}
    </button>`;

  const actions = status !== 'none' && html`
    <span class="row">
      ${status === 'running' ? button('Stop', 'DELETE') : button('Compare again', 'POST')}
      ${status !== 'running' && html`
        <button class="small" onClick=${() => setForgetting(true)}>Forget my levels…</button>`}
    </span>`;
  return html`
    <${Card} title="Your own min/max" actions=${actions}
      about="The levels that you order by now, priced and replayed beside ours. They change no plan.">
      ${isForgetting && html`
        <${Confirm} title="Forget your levels?" yes="Forget them" onClose=${() => setForgetting(false)}
          onYes=${() => command.run({ method: 'DELETE', url: '/ui/own-levels' })}>
          <p>All imported levels and their comparison are removed. No plan changes.</p>
        <//>`}
      <${Failure} error=${command.error} />
      <${Loaded} from=${comparison} show=${(/** @type {Comparison} */ data) => html`
        ${data.status !== 'none' && html`<${Status} ...${data} /><${Outcome} ...${data} />`}
        <${Import} onImport=${comparison.reload} />`} />
    <//>`;
}

/** @param {Comparison} comparison */
function Status({ status, done, products, startedAt }) {
  const share = `${whole(done)} of ${count(products, 'product')}`;
  if (status === 'running') {
    return html`
      <div class="stack tight">
        <${Working}>Compared ${share}. It goes on if you leave.<//>
        <progress aria-label="Products compared" max=${products} value=${done}></progress>
      </div>`;
  }
  return status === 'finished'
    ? html`<p class="hint" role="status">Finished ${count(done, 'product')}. Started <${Ago} time=${startedAt} />.</p>`
    : html`<${Notice} tone="warning"><p>It ${status === 'stalled' ? 'is held up' : 'was stopped'} after ${share}.</p><//>`;
}

/** @param {Comparison} comparison */
function Outcome({ id, done, priced, replayed, largest, skipped }) {
  const leftOut = done - (priced?.products ?? 0);
  return html`
    ${priced && html`
      <${ComparedTotals} priced=${priced} replayed=${replayed} />
      <h3>The largest differences</h3>
      <${ProductsTable} label="The largest differences" rows=${largest} />`}
    ${leftOut > 0 && html`
      <${Notice} tone="warning">
        <div>
          <b>${count(leftOut, 'product')} could not be compared.</b>
          <ul class="notes">${skipped.map(row => html`<li><bdi>${row.product}</bdi>: ${row.problem}</li>`)}</ul>
        </div>
      <//>`}
    <${AllProducts} key=${id} comparison=${id} done=${done} />`;
}
