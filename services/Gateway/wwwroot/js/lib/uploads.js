// @ts-check
import { whole } from './format.js';
import { requestJson } from './http.js';
import { limits } from './limits.js';

/**
 * @typedef {Record<string, any>} Settings In the form of a settings file.
 * @typedef {{ code: string, text: string }} Warning
 * @typedef {{ text: string, setting: string | null, isWarning: boolean }} Note
 * @typedef {{ sheets: string[], columns: string[], rows: string[][] }} Preview
 * @typedef {Error & { status?: number, code?: string, part?: string }} Problem
 */

/**
 * @typedef {object} Upload
 * @property {string[]} products
 * @property {string[]} newProducts
 * @property {{ product: string, reason: string }[]} skipped
 * @property {{ notes: Note[] } | null} understood
 * @property {object | null} sales
 * @property {{ products: number, notes: string[] } | null} stock
 * @property {{ notes: string[] } | null} terms
 * @property {{ notes: string[] } | null} drivers
 * @property {{ notes: string[] } | null} forecast
 * @property {Warning[]} warnings
 */

/**
 * How a table other than the sales was read.
 * @param {Upload} upload
 * @param {string | null} part
 */
export const notesOf = (upload, part) =>
  (part === 'stock' || part === 'terms' || part === 'drivers' || part === 'forecast' ? upload[part]?.notes : null) ?? [];

/**
 * The settings that earlier uploads left, which are empty before the first.
 * @returns {Promise<Settings>}
 */
export const storedSettings = () =>
  requestJson('/api/settings').catch(problem => (problem.status === 404 ? {} : Promise.reject(problem)));

/**
 * What to lay over the stored settings to get these. Null clears a stored one.
 * @param {Settings} stored
 * @param {Settings} settings
 * @returns {Settings}
 */
export function changesTo(stored, settings) {
  const names = Object.keys({ ...stored, ...settings });
  const changed = names.filter(name => JSON.stringify(stored[name]) !== JSON.stringify(settings[name]));
  return Object.fromEntries(changed.map(name => [name, settings[name] ?? null]));
}

const planning = ['warehouse', 'stores', 'overrides', 'adjustments', 'outliers'];

/**
 * The settings without the costs and the planner's word, which can be too long for an address.
 * @param {Settings} settings
 */
export const readingOnly = settings =>
  JSON.stringify(Object.fromEntries(Object.entries(settings).filter(([name]) => !planning.includes(name))));

/** @param {File[]} files */
export function checkSize(files) {
  const most = limits.uploadBytes ?? Infinity;
  if (files.reduce((sum, file) => sum + file.size, 0) > most) {
    const advice = 'Leave out old periods, or split it by product.';
    throw new Error(`That is more than the limit of ${whole(most / 2 ** 20)} MB for one upload. ${advice}`);
  }
}

/**
 * @param {Record<string, File | undefined>} files By the part that each is sent as.
 * @param {Settings} changes
 * @param {Record<string, string | boolean | undefined>} fields Those that are false or empty are left out.
 * @param {AbortSignal} [signal]
 * @returns {Promise<Upload>}
 */
export async function sendUpload(files, changes, fields, signal) {
  checkSize(Object.values(files).filter(file => file !== undefined));
  const form = new FormData();
  const settings = Object.keys(changes).length > 0 && JSON.stringify(changes);
  for (const [name, value] of Object.entries({ ...files, settings, ...fields })) {
    if (value) form.set(name, typeof value === 'object' ? value : String(value));
  }
  return requestJson('/api/uploads', { method: 'POST', body: form, signal });
}
