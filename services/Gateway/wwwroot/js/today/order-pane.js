// @ts-check
import { count } from '../lib/format.js';
import { html } from '../lib/ui.js';
import { Pager } from '../lists/controls.js';
import { PageSize } from '../lists/view.js';
import { SupplierLink } from '../suppliers/names.js';
import { Verdict } from '../suppliers/verdicts.js';
import { useBrokenLimits } from './limit-warnings.js';
import { OrderDownload } from './order-download.js';
import { sizeInWords } from './order-groups.js';
import { OrderLines } from './order-lines.js';
import { useOrderSheet } from './order-sheet.js';
import { PurchaseOrderHead } from './purchase-order.js';

/**
 * The chosen part of the list: a supplier's purchase order, a store's deliveries, or all of either.
 * @param {object} props
 * @param {import('./order-groups.js').Choice} props.chosen
 * @param {import('./order-list.js').OrderList} props.list
 * @param {import('./purchase-orders.js').PurchaseOrders} props.orders
 * @param {import('./order-list.js').Scope} props.scope
 * @param {boolean} props.busy Whether the list is still that of another view.
 * @param {string} props.period
 * @param {import('./deciding.js').Deciding} props.deciding
 * @param {import('../lists/view.js').View} props.view
 * @param {import('../lists/view.js').ChangeView} props.change
 */
export function OrderPane({ chosen, list, orders, scope, busy, period, deciding, view, change }) {
  const { order } = chosen;
  const isSupplier = scope.by === 'supplier' && chosen.id !== undefined;
  const edits = deciding.editsIn(list);
  const broken = useBrokenLimits(edits, orders);
  const [sheetButtons, sheetOutcome] = useOrderSheet(order, edits.length > 0);

  const open = chosen.lines - chosen.accepted + edits.filter(({ line }) => line.quantity === 0).length;
  const working = deciding.gathering.busy || deciding.accepting.busy;
  const possible = open > 0 && !busy && !working;
  const acceptance = order ? 'Accept the order' : `Accept ${count(open, 'line')}`;
  return html`
    <div class="stack tight">
      <div class="row">
        <div class="grow">
          <div class="row">
            <h3>${isSupplier ? html`<${SupplierLink} id=${chosen.id} />` : html`<bdi>${chosen.title}</bdi>`}</h3>
            ${order && order.accepted !== 'all' && html`<${Verdict} verdict=${order.verdict} />`}
          </div>
          <p class="hint">${sizeInWords(chosen)}</p>
        </div>
        ${order ? sheetButtons : html`<${OrderDownload} scope=${scope} title=${chosen.title} />`}
        ${chosen.lines + open > 0 && html`
          <button class="small primary" aria-disabled=${!possible}
            onClick=${() => possible && deciding.gathering.run(list.lines)}>
            ${working ? 'Accepting…' : open > 0 ? acceptance : 'All accepted'}
          </button>`}
      </div>
      ${sheetOutcome}
      ${order && html`<${PurchaseOrderHead} order=${order} period=${period} />`}
      <${OrderLines} lines=${list.lines} period=${period} deciding=${deciding} broken=${broken} />
      ${list.total > PageSize && html`<${Pager} total=${list.total} thing="line" view=${view} change=${change} />`}
    </div>`;
}
