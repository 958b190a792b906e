// @ts-check
import { html } from '../lib/ui.js';
import { SubjectLink } from '../parts/names.js';
import { NoLabel } from '../products/filters.js';

/** @param {string} id */
export const supplierName = id => (id === NoLabel ? 'No supplier named' : id);

/** @param {{ id: string }} props */
export const SupplierLink = ({ id }) =>
  (id === NoLabel ? supplierName(id) : html`<${SubjectLink} kind="supplier" id=${id} />`);
