// @ts-check

/** @typedef {'sales' | 'stock' | 'openOrders' | 'terms' | 'inStock'} Kind What a file holds, as a part of an upload. */

/** @type {Record<Kind, { label: string, inWords: string }>} */
export const kinds = {
  sales: { label: 'Sales', inWords: 'sales' },
  stock: { label: 'Stock count', inWords: 'a stock count' },
  openOrders: { label: 'Open orders', inWords: 'a list of open orders' },
  terms: { label: 'Cost sheet', inWords: 'a cost sheet' },
  inStock: { label: 'Periods out of stock', inWords: 'a list of periods out of stock' },
};
