// @ts-check
import { keepOrDrop } from '../forecast/odd-figures.js';
import { publish } from '../lib/events.js';
import { address } from '../lib/http.js';
import { html } from '../lib/ui.js';
import { changeLife, CommandButton, endInStore, endProduct } from '../lists/commands.js';
import { NoLabel } from '../products/filters.js';
import { orderAddress } from '../suppliers/rows.js';

/**
 * @typedef {import('../lists/commands.js').Command} Command
 * @typedef {object} Alert
 * @property {string} kind
 * @property {string} product
 * @property {string | null} location
 * @property {string | null} period
 * @property {number} money
 * @property {boolean} estimated
 * @property {string} text
 * @property {boolean | null} leftOut Whether an odd figure is left out of the forecast until it is kept.
 * @property {'unknown' | 'ended' | 'stockout' | null} cause Why a store has stopped selling.
 * @property {string | null} supplier Set where the alert is about one.
 */

const countStock = { label: 'Add a stock count', href: '/' };

/** @param {{ alert: Alert, run: (command: Command) => void }} props */
export const Remedies = ({ alert, run }) => html`
  <div class="row">
    ${remediesOf(alert).map(remedy => ('href' in remedy
      ? html`<a class="button small" href=${remedy.href}>${remedy.label}</a>`
      : html`<${CommandButton} command=${remedy} run=${run} />`))}
  </div>`;

/**
 * What can be done about an alert from the list itself: commands, and links to where the rest is done.
 * @param {Alert} alert
 * @returns {(Command | { label: string, href: string })[]}
 */
function remediesOf({ kind, product, location: store, period, leftOut, cause, supplier }) {
  switch (kind) {
    case 'newStore':
      return store ? [addStore(store, product), addStore(store)] : [];
    case 'stoppedSelling':
      if (!store) return [endProduct(product)];
      return [...cause === 'unknown' ? [countStock] : [], endInStore(product, store), endProduct(product)];
    case 'silentStore':
      return store ? [endInStore(product, store)] : [];
    case 'oddFigure':
    case 'strayPeriod':
      if (!store || !period) return [];
      return leftOut ? keepOrDrop(product, store, period) : [withdraw(product, store, period)];
    case 'staleStock':
    case 'missingStock':
      return [countStock];
    case 'supplierWaits':
    case 'supplierLimits':
      return supplier ? [{ label: 'See the order', href: orderAddress(supplier) }, ...changeTerms(supplier)] : [];
    case 'supplierTermsUnused':
      return supplier ? changeTerms(supplier) : [];
    case 'stalled':
      return [{ label: 'See stalled work', href: '/activity' }];
    default:
      return [];
  }
}

/** @param {string} id */
const changeTerms = id =>
  (id === NoLabel ? [] : [{ label: "Change the supplier's terms", href: address('/supplier', { id }) }]);

/** @type {(store: string, product?: string) => Command} */
const addStore = (store, product) => ({
  label: product ? 'Add store' : 'Add to all products',
  send: changeLife('add', { product, store }),
  done: `${store} is added to ${product ?? 'every product that it has sold'}.`,
});

/** @type {(product: string, store: string, period: string) => Command} */
const withdraw = (product, store, period) => ({
  label: 'Withdraw figure',
  send: () => publish('demand-updates', { product, observations: [{ store, period, withdrawn: true }] }),
  done: `The figure for ${product} in ${store}, ${period}, is withdrawn.`,
  question: {
    title: 'Withdraw this figure?',
    text: `What ${store} sold of ${product} in the period ${period} will count as unknown, until a new figure comes.`,
  },
});
