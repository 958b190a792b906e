// @ts-check
import { readNumber } from '../lib/numbers.js';
import { html, useLayoutEffect, useRef } from '../lib/ui.js';
import { Field, SelectField } from '../parts/forms.js';
import { RowRule } from '../start/corrections.js';
import { keeping, skipping } from '../start/reading-settings.js';
import { MostColumns } from '../start/reading-step.js';
import { Ignored, roleOf, roles, shared, withRole } from '../start/table-settings.js';

/**
 * @typedef {import('./draft.js').Draft} Draft
 * @typedef {{ draft: Draft, onChange: (part: Partial<Draft>) => void }} Editing
 */

/**
 * Overrules what the reader of a table other than the sales worked out.
 * @param {Editing & { kind: string, preview?: import('../lib/uploads.js').Preview, open: boolean }} props
 */
export function TableCorrections({ kind, preview, open, draft, onChange }) {
  const details = useRef();
  useLayoutEffect(() => {
    if (open) details.current.open = true;
  }, [open]);

  const options = draft.settings?.[kind] ?? {};
  /** @param {object | undefined} changed */
  const replace = changed => onChange({ settings: { ...draft.settings, [kind]: changed } });
  /** @param {string} name */
  const set = name => (/** @type {unknown} */ value) => replace({ ...options, [name]: value });
  const headers = [...new Set(preview?.columns)].slice(0, MostColumns);
  const sheets = preview?.sheets ?? [];
  const lists = sheets.length > 1 ? { sheet: { label: 'Sheet', options: sheets.map(twice) }, ...shared } : shared;
  const meanings = [[undefined, 'Auto'], ...Object.entries(roles[kind]), [Ignored, 'Not used']];
  return html`
    ${kind === 'stock' && html`<${CountFields} draft=${draft} onChange=${onChange} />`}
    <details ref=${details}>
      <summary>Correct the reading</summary>
      <div class="fields">
        ${headers.map(header => html`
          <${SelectField} key=${header} label="Column “${header}”" options=${meanings} value=${roleOf(options, header)}
            onChange=${(/** @type {string} */ role) => replace(withRole(options, header, role))} />`)}
      </div>
      <div class="fields">
        ${Object.entries(lists).map(([name, list]) => html`
          <${SelectField} key=${name} label=${list.label} options=${[[undefined, 'Auto'], ...list.options]}
            value=${options[name]} onChange=${set(name)} />`)}
        ${(kind === 'stock' || kind === 'openOrders') && html`
          <${TextField} label="Location of every row" value=${options.location} onValue=${set('location')} />
          <${PackSizes} draft=${draft} onChange=${onChange} />`}
        ${Object.entries({ skipRows: skipping, keepRows: keeping }).map(([name, labels]) => html`
          <${RowRule} key=${name} labels=${labels} headers=${headers.map(twice)} rules=${options[name]}
            onChange=${set(name)} />`)}
      </div>
      ${Object.keys(options).length > 0 && html`
        <div class="row end"><button class="small" onClick=${() => replace(undefined)}>Clear corrections</button></div>`}
    </details>`;
}

/** @param {string} name */
const twice = name => [name, name];

/**
 * What a count does not say of itself.
 * @param {Editing} props
 */
function CountFields({ draft: { fields }, onChange }) {
  /** @param {string} name */
  const set = name => (/** @type {unknown} */ value) => onChange({ fields: { ...fields, [name]: value } });
  return html`
    <div class="fields">
      <${TextField} label="Counted at" type="datetime-local" hint="If empty, now." value=${fields.asOf}
        onValue=${set('asOf')} />
      <${TextField} label="The warehouse's name" hint="As this file spells it. It is remembered."
        value=${fields.warehouse} onValue=${set('warehouse')} />
      <${SelectField} label="A shelf without a row" options=${[[false, 'Was not counted'], [true, 'Is empty']]}
        value=${Boolean(fields.missingIsZero)} onChange=${set('missingIsZero')} />
    </div>`;
}

/** @param {Editing} props */
function PackSizes({ draft: { settings }, onChange }) {
  const written = Object.entries(settings?.packSizes ?? {}).map(pair => pair.join(' = ')).join('; ');
  /** @param {string} [text] */
  function read(text) {
    const pairs = text?.split(';').filter(pair => pair.trim()).map(pair => pair.split('='));
    // A size that is no number goes as 0, which the server refuses by the pack's name.
    const sizes = pairs?.map(([name, size = '']) => [name.trim(), readNumber(size).value ?? 0]);
    onChange({ settings: { ...settings, packSizes: sizes && Object.fromEntries(sizes) } });
  }
  return html`<${TextField} label="Units in a pack" hint="Such as Case = 24; Box = 6" value=${written} onValue=${read} />`;
}

/**
 * Tells its text when the planner leaves it, or presses Enter.
 * @param {{ label: string, hint?: string, value?: string, onValue: (text?: string) => void }} props
 */
const TextField = ({ label, hint, value, onValue, ...attributes }) => html`
  <${Field} label=${label} hint=${hint} control=${(/** @type {object} */ props) => html`
    <input ...${props} ...${attributes} defaultValue=${value}
      onChange=${(/** @type {{ target: HTMLInputElement }} */ { target }) =>
        onValue(target.value.trim() || undefined)} />`} />`;
