// @ts-check
import { amount } from '../lib/format.js';
import { useData } from '../lib/hooks.js';
import { address } from '../lib/http.js';
import { html, useState } from '../lib/ui.js';
import { Loaded } from '../parts/feedback.js';
import { Table } from '../parts/layout.js';
import { SubjectLink } from '../parts/names.js';
import { SavingCells } from './sides.js';

/** @typedef {import('./sides.js').SideBySide} SideBySide */
/** @typedef {{ priced: SideBySide, replayed: SideBySide | null, notReplayed: string | null }} Figures */
/** @typedef {{ product: string, figures: Figures | null, problem: string | null }} Row */

const head = [
  'Product', 'Yours a week', 'Ours a week', 'Saving', 'Fill rate, yours → ours', 'Saving replayed', 'Fill rate replayed',
];

/** @param {{ label: string, rows: Row[] }} props */
export const ProductsTable = ({ label, rows }) => html`
  <${Table} label=${label} head=${head}>
    ${rows.map(({ product, figures, problem }) => html`
      <tr>
        <th scope="row"><${SubjectLink} kind="product" id=${product} /></th>
        ${figures ? html`<${Cells} ...${figures} />` : reason(head.length - 1, problem ?? 'Not compared yet.')}
      </tr>`)}
  <//>`;

/** @param {number} columns @param {string | null} text */
const reason = (columns, text) => html`<td class="words muted" colspan=${columns}>${text}</td>`;

/** @param {Figures} figures */
const Cells = ({ priced, replayed, notReplayed }) => html`
  <td>${amount(priced.own.cost)}</td>
  <td>${amount(priced.ours.cost)}</td>
  <${SavingCells} sides=${priced} />
  ${replayed ? html`<${SavingCells} sides=${replayed} />` : reason(2, notReplayed)}`;

/** @param {{ comparison: string, done: number }} props */
export function AllProducts(props) {
  const [isOpen, setOpen] = useState(false);
  return html`
    <details onToggle=${(/** @type {ToggleEvent} */ event) => setOpen(event.newState === 'open')}>
      <summary>All products</summary>
      ${isOpen && html`<${Pages} ...${props} />`}
    </details>`;
}

/** @param {{ comparison: string, done: number }} props */
function Pages({ comparison, done }) {
  // The last product of each page before the one shown.
  const [passed, setPassed] = useState([]);
  const page = useData(address('/ui/comparison/rows', { comparison, after: passed.at(-1) }), { version: done });
  return html`
    <${Loaded} from=${page} show=${(/** @type {{ rows: Row[], hasMore: boolean }} */ { rows, hasMore }) => html`
      <${ProductsTable} label="All products" rows=${rows} />
      <div class="row end">
        ${passed.length > 0 && html`<button class="small" onClick=${() => setPassed(passed.slice(0, -1))}>Previous</button>`}
        ${hasMore && html`
          <button class="small" onClick=${() => page.loading || setPassed([...passed, rows.at(-1)?.product])}>Next</button>`}
      </div>`} />`;
}
