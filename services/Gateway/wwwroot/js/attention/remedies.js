// @ts-check
import { postJson } from '../lib/http.js';
import { changeLife, endInStore, endProduct } from '../lists/commands.js';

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
 */

/**
 * What can be done about an alert from the list itself: commands, and links to where the rest is done.
 * @param {Alert} alert
 * @returns {(Command | { label: string, href: string })[]}
 */
export function remediesOf({ kind, product, location: store, period }) {
  switch (kind) {
    case 'newStore':
      return store ? [addStore(store, product), addStore(store)] : [];
    case 'stoppedSelling':
      return store ? [endInStore(product, store), endProduct(product)] : [endProduct(product)];
    case 'silentStore':
      return store ? [endInStore(product, store)] : [];
    case 'oddFigure':
    case 'strayPeriod':
      return store && period ? [withdraw(product, store, period)] : [];
    case 'staleStock':
    case 'missingStock':
      return [{ label: 'Add a stock count', href: '/' }];
    case 'stalled':
      return [{ label: 'See stalled work', href: '/activity' }];
    default:
      return [];
  }
}

/** @type {(store: string, product?: string) => Command} */
const addStore = (store, product) => ({
  label: product ? 'Add store' : 'Add to all products',
  send: changeLife('add', { product, store }),
  done: `${store} is added to ${product ?? 'every product that it has sold'}.`,
});

/** @type {(product: string, store: string, period: string) => Command} */
const withdraw = (product, store, period) => ({
  label: 'Withdraw figure',
  send: () => postJson('/api/demand-updates', {
    // Browsers make UUIDs only on HTTPS and loopback.
    eventId: `withdrawal-${crypto.getRandomValues(new Uint32Array(3)).join('-')}`,
    product,
    observations: [{ store, period, withdrawn: true }],
  }),
  done: `The figure for ${product} in ${store}, ${period}, is withdrawn.`,
  question: {
    title: 'Withdraw this figure?',
    text: `What ${store} sold of ${product} in the period ${period} will count as unknown, until a new figure comes.`,
  },
});
