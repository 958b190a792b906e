// @ts-check
import { whole } from '../lib/format.js';
import { html } from '../lib/ui.js';
import { useCommands } from '../lists/commands.js';
import { Pager, Toggle } from '../lists/controls.js';
import { oneOf, useList, useView } from '../lists/view.js';
import { Badge, Empty, Loaded } from '../parts/feedback.js';
import { PageHead } from '../parts/layout.js';
import { SubjectLink } from '../parts/names.js';
import { SupplierLink } from '../suppliers/names.js';
import { kinds } from './kinds.js';
import { Remedies } from './remedies.js';

/**
 * @typedef {import('./remedies.js').Alert} Alert
 * @typedef {{ total: number, kinds: { kind: string, count: number }[], alerts: Alert[] }} AlertList
 */

/** @param {{ query: import('../lists/view.js').View }} props */
export function Page({ query }) {
  const kind = oneOf(query.kind, Object.keys(kinds));
  const [view, change] = useView({ kind, store: query.store, product: query.product, offset: query.offset });
  const list = useList('/api/alerts', view);
  const [run, outcome] = useCommands(list.reload);
  const controls = { view, change };
  const narrowed = ['store', 'product'].filter(name => view[name]);

  /** @param {AlertList} data */
  function show({ total, kinds: counts, alerts }) {
    if (counts.length === 0 && !view.kind && narrowed.length === 0)
      return html`<${Empty} title="Nothing needs attention">No product has a warning about its stock, sales or plan.<//>`;
    const countOf = Object.fromEntries(counts.map(each => [each.kind, each.count]));
    return html`
      <section class="card" aria-label="Alerts" aria-busy=${list.loading}>
        <div class="row filters">
          ${narrowed.map(name => html`
            <${Toggle} name=${name} value=${view[name]} ...${controls}>Only <bdi>${view[name]}</bdi><//>`)}
          ${Object.entries(kinds).map(([each, { label }]) => (countOf[each] || view.kind === each) && html`
            <${Toggle} name="kind" value=${each} ...${controls}>${label} <b>${whole(countOf[each] ?? 0)}</b><//>`)}
        </div>
        ${total === 0 ? html`<p class="muted none" role="status">No alert matches.</p>` : html`
          <ol class="rows alerts">${alerts.map(alert => html`<${Row} alert=${alert} run=${run} />`)}</ol>
          <${Pager} total=${total} thing="alert" ...${controls} />`}
        ${alerts.some(alert => alert.estimated) && html`
          <p class="hint">≈ marks a product without a unit cost. Its value is estimated from its holding cost.</p>`}
      </section>`;
  }
  return html`
    <${PageHead} title="Needs attention">The most money first: each figure is the value of the units at stake.<//>
    ${outcome}
    <${Loaded} from=${list} show=${show} />`;
}

/** @param {{ alert: Alert, run: (command: import('../lists/commands.js').Command) => void }} props */
function Row({ alert, run }) {
  const { label, tone } = kinds[alert.kind];
  const isAboutOrder = alert.kind === 'supplierWaits' || alert.kind === 'supplierLimits';
  return html`
    <li>
      <b class="money">${alert.estimated && '≈ '}${whole(alert.money)}</b>
      <div>
        <p class="row">
          <span>
            ${isAboutOrder
              ? html`<${SupplierLink} id=${alert.supplier} />`
              : html`<${SubjectLink} kind="product" id=${alert.product} />`}
            ${alert.location !== null && html` <span class="muted">at <bdi>${alert.location}</bdi></span>`}
          </span>
          <${Badge} tone=${tone}>${label}<//>
        </p>
        <p class="muted">${alert.text}</p>
      </div>
      <${Remedies} alert=${alert} run=${run} />
    </li>`;
}
