import { amount, percent, whole } from '../lib/format.js';
import { html, useRef } from '../lib/ui.js';
import { Badge } from '../parts/feedback.js';
import { Table } from '../parts/layout.js';
import { Ago, SubjectLink } from '../parts/names.js';

const columns = { product: 'Product', stores: 'Stores', cost: 'Cost', saving: 'Saving', gap: 'Gap', fillRate: 'Fill rate', changedAt: 'Last change' };

export const sorts = Object.keys(columns).flatMap(name => [name, `-${name}`]);

export function ProductTable({ rows, sort, onSort }) {
  const largestSaving = Math.max(0.01, ...rows.map(row => row.policy?.saving ?? 0));
  const head = Object.entries(columns).map(([name, label]) => {
    // Names are first wanted from A, and figures from the largest.
    const [first, second] = name === 'product' ? [name, `-${name}`] : [`-${name}`, name];
    return html`
      <th scope="col" aria-sort=${sort === name ? 'ascending' : sort === `-${name}` ? 'descending' : undefined}>
        <button class="sort" onClick=${() => onSort(sort === first ? second : first)}>${label}</button>
      </th>`;
  });
  return html`
    <${Table} label="Products" kind="products" head=${head}>
      ${rows.map(row => html`<${Row} key=${row.product} ...${row} largestSaving=${largestSaving} />`)}
    <//>`;
}

function Row({ product, status, stores, policy, problem, stalledSince, largestSaving }) {
  const firstSeen = useRef(policy?.version);
  // Two names for one animation, so that it plays again for each new version.
  const flash = policy?.version === firstSeen.current ? '' : `flash-${policy.version % 2}`;
  return html`
    <tr class=${flash}>
      <th scope="row">
        <${SubjectLink} kind="product" id=${product} />
        ${status === 'planning' && html` <${Badge} tone="info">Planning<//>`}
        ${stalledSince && html` <${Badge} tone="warning">Stalled<//>`}
        ${status === 'failed' && html` <${Badge} tone="bad">Failed<//><p class="hint">${problem}</p>`}
      </th>
      <td>${whole(stores)}</td>
      <td>${amount(policy?.cost)}</td>
      <td>
        ${policy && html`<span class="meter"><i style=${{ width: `${Math.max(0, 100 * policy.saving / largestSaving)}%` }}></i></span>`}
        <span class="metered">${percent(policy?.saving)}</span>
      </td>
      <td>${percent(policy?.gap)}</td>
      <td>${percent(policy?.fillRate)}</td>
      <td class="muted">${policy ? html`v${policy.version} · <${Ago} time=${policy.changedAt} />` : '–'}</td>
    </tr>`;
}
