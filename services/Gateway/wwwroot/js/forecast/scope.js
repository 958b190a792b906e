// @ts-check
// The periods and stores that a promotion or an adjustment holds for.
import { count } from '../lib/format.js';
import { html } from '../lib/ui.js';
import { SelectField } from '../parts/forms.js';
import { Checkbox, Checkboxes } from '../parts/inputs.js';

/**
 * @typedef {import('./shapes.js').Planning} Planning
 * @typedef {{ from: string, until: string, stores: string[] | null }} Scope Null is all stores.
 */

const MostNamed = 3;

/** @type {(calendar: Planning['calendar']) => Scope} */
export function nextPeriod({ past, coming }) {
  const period = coming[0] ?? past.at(-1);
  return { from: period, until: period, stores: null };
}

/** @type {(scope: Scope, calendar: Planning['calendar']) => string[]} */
export function periodsIn({ from, until }, { past, coming }) {
  const all = [...past, ...coming];
  return all.slice(all.indexOf(from), all.indexOf(until) + 1);
}

/**
 * As the server takes them, one at a time.
 * @type {(scope: Scope) => (string | null)[]}
 */
export function storesIn({ stores }) {
  if (stores?.length === 0) throw new Error('Tick at least one store.');
  return stores ?? [null];
}

/**
 * A bare number does not say what it is.
 * @type {(thing: string, id: string) => string}
 */
const named = (thing, id) => (/^\d+$/.test(id) ? `${thing} ${id}` : id);

/** @param {Scope} scope */
export function scopeInWords({ from, until, stores }) {
  const where = stores === null ? 'all stores'
    : stores.length > MostNamed ? count(stores.length, 'store')
    : stores.map(store => named('store', store)).join(', ');
  return `${named('Period', from)}${from === until ? '' : ` to ${until}`}, ${where}`;
}

/** @param {Planning & { scope: Scope, onScope: (scope: Scope) => void }} props */
export function ScopeFields({ scope, onScope, calendar: { past, coming }, stores, period }) {
  const all = [...past, ...coming];
  const options = all.map((name, index) => [name, index < past.length ? `${name} (past)` : name]);
  /** @param {string} from */
  function start(from) {
    const until = all.indexOf(scope.until) < all.indexOf(from) || scope.until === scope.from ? from : scope.until;
    onScope({ ...scope, from, until });
  }
  return html`
    <div class="fields">
      <${SelectField} label="First ${period}" options=${options} value=${scope.from} onChange=${start} />
      <${SelectField} label="Last ${period}" options=${options.slice(all.indexOf(scope.from))} value=${scope.until}
        onChange=${(/** @type {string} */ until) => onScope({ ...scope, until })} />
    </div>
    ${stores.length > 1 && html`
      <div class="stack tight">
        <${Checkbox} checked=${scope.stores === null}
          onChange=${(/** @type {boolean} */ isAll) => onScope({ ...scope, stores: isAll ? null : [] })}>All stores<//>
        ${scope.stores && html`
          <${Checkboxes} label="Stores" names=${stores} ticked=${scope.stores}
            onChange=${(/** @type {string[]} */ ticked) => onScope({ ...scope, stores: ticked })} />`}
      </div>`}`;
}
