// @ts-check
import { address, requestJson } from '../lib/http.js';
import { changesTo, checkSize, readingOnly, sendUpload, storedSettings } from '../lib/uploads.js';
import { partOf } from '../start/kinds.js';

/**
 * @typedef {import('../lib/uploads.js').Settings} Settings
 * @typedef {import('../start/kinds.js').Kind} Kind
 */

/**
 * @typedef {object} Chosen
 * @property {File} file
 * @property {Kind | null} [kind] What the planner says that it holds.
 * @property {Kind | null} [guess] What the server takes it for; undefined until it has looked.
 * @property {import('../lib/uploads.js').Preview | null} [preview]
 */

/**
 * An upload that has not been sent.
 * @typedef {object} Draft
 * @property {Chosen[]} files
 * @property {Settings} [stored]
 * @property {Settings} [settings] The stored settings with the planner's corrections.
 * @property {{ mode: string, asOf?: string, warehouse?: string, missingIsZero?: boolean }} fields
 */

/**
 * @typedef {object} Checked
 * @property {Required<Draft>} draft With what the server has seen of each file.
 * @property {import('../lib/uploads.js').Upload} [upload] What sending it would do.
 * @property {import('../lib/uploads.js').Problem} [problem]
 */

/** @type {Draft} */
export const emptyDraft = { files: [], fields: { mode: 'add' } };

/** @param {Chosen} chosen */
export const kindOf = chosen => chosen.kind ?? chosen.guess ?? null;

/**
 * Whether another file is of the same kind, since an upload takes one of each.
 * @param {Chosen} chosen
 * @param {Chosen[]} files
 */
export const hasRival = (chosen, files) =>
  kindOf(chosen) !== null && files.some(other => other !== chosen && kindOf(other) === kindOf(chosen));

/**
 * Finds out how the files would be read. Nothing is stored.
 * @param {Draft} given
 * @param {AbortSignal} signal
 * @returns {Promise<Checked>}
 */
export async function check(given, signal) {
  checkSize(given.files.map(chosen => chosen.file));
  const stored = given.stored ?? await storedSettings();
  const settings = given.settings ?? stored;
  /** @type {Chosen[]} */
  const files = [];
  for (const chosen of given.files) files.push({ ...chosen, ...await glanceAt(chosen, settings, signal) });

  const draft = { ...given, stored, settings, files };
  if (files.some(chosen => kindOf(chosen) === null || hasRival(chosen, files))) return { draft };
  return send(draft, true, signal).then(upload => ({ draft, upload }), problem => ({ draft, problem }));
}

/**
 * @param {Required<Draft>} draft
 * @param {boolean} preview
 * @param {AbortSignal} [signal]
 */
export async function send({ files, stored, settings, fields }, preview, signal) {
  const parts = Object.fromEntries(files.map(chosen => [partOf(kindOf(chosen)), chosen.file]));
  const mode = parts.sales ? fields.mode : 'add';
  const changes = changesTo(stored, settings);
  const asOf = fields.asOf && new Date(fields.asOf).toISOString();
  const given = { ...(parts.stock && { ...fields, asOf }), mode, preview };
  return sendUpload(parts, changes, given, signal);
}

/**
 * @param {Chosen} chosen
 * @param {Settings} settings
 * @param {AbortSignal} signal
 */
async function glanceAt(chosen, settings, signal) {
  const kind = kindOf(chosen);
  const { sheet, encoding, separator } = (kind && settings[kind]) ?? {};
  const options = kind === 'sales' ? readingOnly(settings) : JSON.stringify({ sheet, encoding, separator });
  const url = address('/ui/glance', { name: chosen.file.name, settings: options });
  const { kind: guess, preview } = await requestJson(url, { method: 'POST', body: chosen.file, signal });
  return { guess: chosen.guess === undefined ? guess : chosen.guess, preview };
}
