// @ts-check
import { count, day, whole } from '../lib/format.js';
import { useData } from '../lib/hooks.js';
import { address } from '../lib/http.js';
import { html, useEffect } from '../lib/ui.js';
import { PageSize, offsetOf, oneOf, useView } from '../lists/view.js';
import { Badge, Failure, Loaded, Notice, Working } from '../parts/feedback.js';
import { Card } from '../parts/layout.js';
import { Budget } from '../suppliers/budget.js';
import { Decided, useDeciding } from './deciding.js';
import { OrderGroups, choicesOf } from './order-groups.js';
import { OrderPane } from './order-pane.js';
import { supplierOf } from './purchase-orders.js';

/**
 * @typedef {import('./order-list.js').OrderList} OrderList
 * @typedef {import('../lists/view.js').View} View
 */

/** A Gateway may hear late of what another one wrote, and no notification tells of that. */
const PollMilliseconds = 10_000;

const MostSuppliers = 1000;

const views = { supplier: 'By supplier', store: 'By store' };

/** @param {{ query: View, version: number }} props */
export function Orders({ query, version }) {
  const [view, change] = useView({ by: oneOf(query.by, Object.keys(views)), group: query.group, offset: query.offset });
  const scope = { by: view.by ?? 'supplier', group: view.group };
  const url = address('/ui/orders', { ...scope, heldBack: true, offset: offsetOf(view), limit: PageSize });
  const live = { live: () => true, every: PollMilliseconds, version };
  const orders = useData(url, live);
  const purchases = useData(address('/api/purchase-orders', { limit: MostSuppliers }), live);
  /** @type {import('./purchase-orders.js').PurchaseOrder[]} */
  const heads = (scope.by === 'supplier' && purchases.data?.purchaseOrders) || [];
  const purchaseOrders = new Map(heads.map(order => [supplierOf(order), order]));
  const deciding = useDeciding(scope, purchaseOrders, () => [orders, purchases].forEach(each => each.reload()));
  const period = useData('/api/settings', { version }).data?.period ?? 'period';

  /** @type {OrderList | undefined} */
  const list = orders.data;
  const choices = choicesOf(list?.groups ?? [], scope.by, purchaseOrders);
  const chosen = choices.find(group => group.id === scope.group);
  const isLoaded = !orders.loading && !purchases.loading;
  const isPastEnd = isLoaded && list?.lines.length === 0 && (offsetOf(view) > 0 || !chosen);
  useEffect(() => {
    if (isPastEnd) change(offsetOf(view) > 0 ? {} : { group: undefined });
  }, [isPastEnd, url]);

  const tabs = html`
    <span class="row" role="group" aria-label="Arrangement">
      ${Object.entries(views).map(([by, label]) => html`
        <button class="small" aria-pressed=${scope.by === by} onClick=${() => change({ by, group: undefined })}>
          ${label} ${scope.by !== by && html`<${OpenLines} by=${by} live=${live} />`}
        </button>`)}
    </span>`;
  return html`
    <${Card} title="Orders" about=${list && basis(list, period)} actions=${Boolean(list?.counted) && tabs}>
      <${Loaded} from=${orders} show=${(/** @type {OrderList} */ data) => html`
        <${Cautions} ...${data} period=${period} />
        <${Decided} deciding=${deciding} />
        <${Failure} error=${!orders.error && purchases.error} retry=${purchases.reload} />
        ${scope.by === 'supplier' && data.counted > 0 && html`<${Budget} live=${live} />`}
        ${data.groups.length === 0 && html`<p class="muted none">${whyEmpty(data, scope.by)}</p>`}
        ${choices.length > 1 && data.counted > 0 && html`
          <div class="orders" aria-busy=${orders.loading}>
            <${OrderGroups} choices=${choices} chosen=${chosen?.id}
              onChoose=${(/** @type {string} */ group) => change({ group })} />
            <${OrderPane} chosen=${chosen ?? choices[0]} list=${data} orders=${purchaseOrders} scope=${scope}
              busy=${!isLoaded} period=${period} deciding=${deciding} view=${view} change=${change} />
          </div>`}`} />
    <//>`;
}

/**
 * How many lines wait in the view that is not shown, so that they are not forgotten.
 * @param {{ by: string, live: object }} props
 */
function OpenLines({ by, live }) {
  const [all] = choicesOf(useData(address('/ui/orders', { by, limit: 1 }), live).data?.groups ?? [], by);
  return all.lines > all.accepted && html`<${Badge} tone="warning">${whole(all.lines - all.accepted)} open<//>`;
}

/**
 * @param {OrderList} list
 * @param {string} period
 */
function basis({ today, stockAsOf }, period) {
  const when = today && (/^\d+$/.test(today) ? `${period} ${today}` : `the ${period} of ${day(today)}`);
  const counted = stockAsOf && `The oldest stock figure is from ${day(stockAsOf)}.`;
  return [when && `For ${when}.`, counted].filter(sentence => sentence).join(' ');
}

/**
 * @param {OrderList} list
 * @param {string} by
 */
function whyEmpty({ counted, planning, withheld }, by) {
  if (planning > 0) return 'Orders appear here as the products are planned.';
  if (counted + withheld === 0) return 'Add a stock count above: what is on hand, by product and location.';
  if (counted === 0) return 'No order can be proposed yet.';
  return by === 'supplier' ? 'Nothing needs to be bought today.' : 'No store needs a delivery today.';
}

/** @param {OrderList & { period: string }} props */
function Cautions({ planning, products, counted, withheld, stockAge, period }) {
  const uncounted = counted > 0 && planning === 0 ? products - counted - withheld : 0;
  const missing = [
    withheld > 0 && `Orders are withheld for ${count(withheld, 'product')}.`,
    uncounted > 0 && `There is no stock count for ${count(uncounted, 'product')}.`,
  ].filter(sentence => sentence);
  return html`
    ${planning > 0 && html`<${Working}>Planning ${count(planning, 'product')}, so the list may still change.<//>`}
    ${stockAge > 0 && planning === 0 && html`
      <${Notice} tone="warning">
        Some stock figures are ${count(stockAge, period)} old. Add a new stock count before you accept.
      <//>`}
    ${missing.length > 0 && html`
      <${Notice} tone="warning">
        <p>${missing.join(' ')}</p>
        ${withheld > 0 && html`<a class="button small" href="/attention">See why</a>`}
      <//>`}`;
}
