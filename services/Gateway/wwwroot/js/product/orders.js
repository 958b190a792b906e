// @ts-check
import { count, percent, whole } from '../lib/format.js';
import { html } from '../lib/ui.js';
import { Badge, Notice } from '../parts/feedback.js';
import { Card, Table } from '../parts/layout.js';
import { Ago } from '../parts/names.js';
import { LimitNote } from '../suppliers/verdicts.js';

/** @typedef {{ units: number, due: string | null, dueIn: number | null }} Delivery */
/**
 * @typedef {object} Order
 * @property {string} id
 * @property {number} quantity
 * @property {{ chanceOfRunningOut: number, chanceWithoutOrder: number }} reason
 * @property {import('../suppliers/verdicts.js').LineLimit | null} [limit]
 */
/**
 * @typedef {object} Line
 * @property {Order} order
 * @property {boolean} isWarehouse
 * @property {boolean} buys
 * @property {number} onHand
 * @property {Delivery[]} openOrders
 * @property {string | null} due
 * @property {number | null} accepted
 */
/**
 * @typedef {object} Orders
 * @property {number} round
 * @property {string | null} withheld
 * @property {string | null} today
 * @property {string} stockAsOf
 * @property {number} stockAge
 * @property {string[]} notes
 * @property {Line[]} lines
 */

const Title = "Today's orders";

/** @param {Line} line */
export const locationName = line => (line.isWarehouse ? 'Warehouse' : line.order.id);

/** @param {{ orders: Orders | null, period: string }} props */
export function TodaysOrders({ orders, period }) {
  if (!orders || orders.lines.length === 0) {
    return html`
      <${Card} title=${Title}>
        <p class="muted">${orders?.withheld ?? 'Its stock is not known.'} <a href="/">Add a stock count</a></p>
      <//>`;
  }
  const about = html`
    ${orders.today && `For the ${period} ${orders.today}. `}The oldest stock figure was counted${' '}
    <${Ago} time=${orders.stockAsOf} />.`;
  const isOpen = orders.lines.some(line => line.order.quantity > 0);
  const head = ['Location', 'Order', 'Arrives', 'On hand', 'On order', 'Risk of running out', 'Risk without it'];
  return html`
    <${Card} title=${Title} about=${about} actions=${isOpen && html`<a class="button small" href="/">Accept on Today</a>`}>
      ${orders.stockAge > 0 && html`
        <${Notice} tone="warning">
          <p><b>The stock figures are ${count(orders.stockAge, period)} old.</b> A new count makes these orders surer.</p>
        <//>`}
      <${Table} label="Orders by location" kind="tall" head=${head}>
        ${orders.lines.map(line => html`<${OrderRow} line=${line} />`)}
      <//>
      ${orders.notes.length > 0 && html`<ul class="notes hint">${orders.notes.map(note => html`<li>${note}</li>`)}</ul>`}
    <//>`;
}

/** @param {{ line: Line }} props */
function OrderRow({ line }) {
  const { order, accepted, openOrders } = line;
  const isOverdue = openOrders.some(open => (open.dueIn ?? 0) < 0);
  const decision = accepted === null ? null
    : accepted > 0 ? html`<${Badge} tone="good">Accepted ${whole(accepted)}<//>`
    : html`<${Badge}>Declined<//>`;
  const proposal = order.quantity > 0
    ? html`<b>${line.buys ? 'Buy' : 'Ship'} ${whole(order.quantity)}</b>`
    : html`<span class="muted">None</span>`;
  return html`
    <tr>
      <th scope="row"><bdi>${locationName(line)}</bdi></th>
      <td>
        ${decision ?? proposal}
        ${accepted === null && order.limit && html`<${LimitNote} limit=${order.limit} quantity=${order.quantity} />`}
      </td>
      <td>${((accepted ?? order.quantity) > 0 && line.due) || '–'}</td>
      <td>${whole(line.onHand)}</td>
      <td>
        ${isOverdue && html`<${Badge} tone="warning">Overdue<//> `}
        ${whole(openOrders.reduce((sum, open) => sum + open.units, 0))}
      </td>
      <td>${percent(order.reason.chanceOfRunningOut)}</td>
      <td>${order.quantity > 0 ? percent(order.reason.chanceWithoutOrder) : '–'}</td>
    </tr>`;
}
