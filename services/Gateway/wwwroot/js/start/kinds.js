// @ts-check

/**
 * What a file holds.
 * @typedef {'sales' | 'stock' | 'openOrders' | 'terms' | 'inStock' | 'drivers' | 'ownForecast' | 'receipts'} Kind
 */

/** @type {Record<Kind, { label: string, inWords: string }>} */
export const kinds = {
  sales: { label: 'Sales', inWords: 'sales' },
  stock: { label: 'Stock count', inWords: 'a stock count' },
  openOrders: { label: 'Open orders', inWords: 'a list of open orders' },
  terms: { label: 'Cost sheet', inWords: 'a cost sheet' },
  inStock: { label: 'Periods out of stock', inWords: 'a list of periods out of stock' },
  drivers: { label: 'Prices and promotions', inWords: 'a list of prices and promotions' },
  ownForecast: { label: 'Your own forecast', inWords: 'a forecast of your own' },
  receipts: { label: 'Past deliveries', inWords: 'a list of past deliveries' },
};

/**
 * The part of an upload that such a file is sent as, and under which the answer speaks of it.
 * @param {Kind | null} kind
 */
export const partOf = kind => (kind === 'ownForecast' ? 'forecast' : kind);
