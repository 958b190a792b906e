// @ts-check
import { useAction } from '../lib/hooks.js';
import { address, send } from '../lib/http.js';
import { html, useEffect } from '../lib/ui.js';
import { notesIn, save, Saved } from '../parts/download.js';
import { Failure } from '../parts/feedback.js';
import { supplierOf } from './purchase-orders.js';

/**
 * The buttons that download a purchase order to send, and what the page says of the download.
 * @param {import('./purchase-orders.js').PurchaseOrder | undefined} order
 * @param {boolean} isEdited Whether the planner has typed quantities, which the sheet would lack.
 * @returns {[unknown, unknown]}
 */
export function useOrderSheet(order, isEdited) {
  const download = useAction(async (/** @type {string} */ format) => {
    if (!order) return undefined;
    if (isEdited) throw new Error('Accept the order first, so that the sheet has the quantities that you typed.');
    const response = await send(address('/ui/purchase-order/sheet', { supplier: supplierOf(order), format }));
    const name = `${['Order', order.supplier, order.orderOn].filter(part => part).join(', ')}.${format}`;
    save(await response.blob(), name);
    return { name, notes: notesIn(response) };
  });
  useEffect(download.reset, [order?.supplier, order?.checksum, isEdited]);

  const buttons = order?.verdict === 'order' && html`
    <button class="small" onClick=${() => download.run('xlsx')}>Download the order</button>
    <button class="small" aria-label="Download the order as CSV" onClick=${() => download.run('csv')}>CSV</button>`;
  const outcome = html`
    <${Failure} error=${download.error} />
    ${download.result && !download.busy && html`<${Saved} ...${download.result} />`}`;
  return [buttons, outcome];
}
