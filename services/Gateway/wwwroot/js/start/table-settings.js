// @ts-check
// The settings that steer the reading of tables other than the sales, under the names that the page gives them.
import { terms } from '../lib/terms.js';
import { keeping, settings, skipping } from './reading-settings.js';

/** @typedef {{ columns?: Record<string, string | string[]>, ignoreColumns?: string[] }} TableOptions */

export const Ignored = 'ignored';

/** The tables that may come with a first upload, as its parts. */
export const tableParts = ['terms', 'drivers', 'forecast', 'receipts'];

const ids = { product: 'Product', variant: 'Variant', location: 'Location' };
const series = { product: 'Product', store: 'Store', period: 'Date' };
const details = { status: 'Status', unit: 'Unit of measure', packSize: 'Pack size' };
const ofStores = Object.entries(terms).map(([name, { label }]) => [name, label]);
const ofWarehouse = ofStores.filter(([name]) => name !== 'fillRateTarget' && name !== 'backorderCost')
  .map(([name, label]) => [`warehouse${name[0].toUpperCase()}${name.slice(1)}`, `Warehouse: ${label.toLowerCase()}`]);

/**
 * What a column can hold, by the kind of file.
 * @type {Record<string, Record<string, string>>}
 */
export const roles = {
  stock: {
    ...ids,
    onHand: 'On hand',
    available: 'Available',
    reserved: 'Reserved',
    unsellable: 'Unsellable',
    backorders: 'Backorders',
    onOrder: 'On order',
    due: 'Due date',
    date: 'Count date',
    ...details,
  },
  openOrders: {
    ...ids,
    from: 'Comes from',
    onOrder: 'On order',
    shipped: 'Shipped',
    received: 'Received',
    cancelled: 'Cancelled',
    outstanding: 'Still to come',
    due: 'Due date',
    ...details,
  },
  terms: {
    product: 'Product',
    store: 'Store',
    supplier: 'Supplier',
    group: 'Group',
    ...Object.fromEntries([...ofStores, ...ofWarehouse]),
  },
  drivers: {
    ...series,
    until: 'Last date',
    price: 'Selling price',
    numbers: 'Number or yes/no',
    text: 'Name of an event',
  },
  ownForecast: { ...series, units: 'Forecast' },
  receipts: {
    supplier: 'Supplier',
    product: 'Product',
    orderNumber: 'Order number',
    orderedOn: 'Ordered on',
    receivedOn: 'Received on',
  },
};

const { dateOrder, decimalMark, emptyIds, separator, encoding } = settings;

/** @type {Record<string, { label: string, options: unknown[][] }>} */
export const shared = { dateOrder, decimalMark, emptyIds, separator, encoding };

/**
 * @param {TableOptions} options
 * @param {string} header
 */
export function roleOf({ columns = {}, ignoreColumns = [] }, header) {
  if (ignoreColumns.includes(header)) return Ignored;
  return Object.keys(columns).find(role => [columns[role]].flat().includes(header));
}

/**
 * @param {TableOptions} options
 * @param {string} header
 * @param {string | undefined} role Undefined leaves it to the reader.
 * @returns {TableOptions}
 */
export function withRole(options, header, role) {
  const given = Object.entries({ ...options.columns, [Ignored]: options.ignoreColumns ?? [] });
  const headers = Object.fromEntries(given.map(([each, names]) => [each, [names].flat().filter(name => name !== header)]));
  if (role) headers[role] = [...(headers[role] ?? []).filter(name => name), header];
  const { [Ignored]: ignoreColumns, ...columns } = Object.fromEntries(
    Object.entries(headers).filter(([, names]) => names.length > 0));
  return { ...options, columns, ignoreColumns };
}

/**
 * The readers' advice is written for a settings file. This points it at the fields on the page.
 * @param {string} message
 * @param {string} where
 */
export function inTableWords(message, where = 'under “Correct the reading”') {
  const advice = /"(stock|openOrders|terms|drivers|ownForecast|receipts)": (\{ "\w+": (?:\{(?: .*? )?\}|\[.*?\]|".*?") \})/g;
  return message
    .replace(advice, (written, kind, json) => inWords(kind, json) ?? written)
    .replace('with --warehouse', 'below')
    .replace('use --missing-is-zero', 'say below that a shelf without a row is empty')
    .replace(/"packSizes": \{.*?\}|"?packSizes"?/g, '“Units in a pack”')
    .replace(/ under \w+\.columns| (?:in|of) the settings/g, ` ${where}`)
    .replace(/(?<=(?:warehouse's|stores'|as) )\w+/g, word => roles.terms[word]?.toLowerCase() ?? word);
}

/**
 * The same where the page has no such fields.
 * @param {string} message
 */
export const towardsToday = message => inTableWords(message, 'when you add the file on Today');

/**
 * @param {string} kind
 * @param {string} json
 */
function inWords(kind, json) {
  let name, value;
  try {
    [[name, value]] = Object.entries(JSON.parse(json));
  } catch {
    return undefined;
  }
  const [key, inner] = Object.entries(value)[0] ?? [];
  switch (name) {
    case 'columns':
      if (inner === '') return `its “${roles[kind][key]}” column to “Not used”`;
      return `${inner === '…' ? 'a column' : `“${inner}”`} to “${roles[kind][key] ?? key}”`;
    case 'ignoreColumns':
      return `“${value.join('”, “')}” to “Not used”`;
    case 'skipRows':
    case 'keepRows': {
      const labels = name === 'skipRows' ? skipping : keeping;
      return key && `“${labels.column}” to ${key}, and “${labels.values}” to ${inner.join('; ')}`;
    }
    case 'location':
      return '“Location of every row”';
    default: {
      const option = shared[name]?.options.find(([each]) => each === value);
      return `“${shared[name]?.label ?? 'Sheet'}”${option ? ` to “${option[1]}”` : ''}`;
    }
  }
}
