// @ts-check
import { kinds } from '../attention/kinds.js';
import { Remedies } from '../attention/remedies.js';
import { html } from '../lib/ui.js';
import { useCommands } from '../lists/commands.js';
import { Badge } from '../parts/feedback.js';
import { Card } from '../parts/layout.js';

/**
 * @typedef {import('../attention/remedies.js').Alert} Alert
 * @typedef {Pick<Alert, 'kind' | 'text' | 'period' | 'leftOut' | 'cause'> & { store: string | null }} Finding
 */

/** What tells an end from a stockout. */
const causes = { unknown: 'Stock not known', ended: 'Has stock', stockout: 'Shelf is empty' };

/** @param {{ id: string, findings: Finding[], onChange: () => void }} props */
export function Findings({ id, findings, onChange }) {
  const [run, outcome] = useCommands(onChange);
  /** @param {Finding} finding */
  const row = finding => html`
    <li class="row listed" key="${finding.kind} ${finding.store} ${finding.text}">
      <${Badge} tone="warning">${kinds[finding.kind].label}<//>
      ${finding.cause && html`<${Badge}>${causes[finding.cause]}<//>`}
      <p class="grow">${finding.text}</p>
      <${Remedies} alert=${{ ...finding, product: id, location: finding.store }} run=${run} />
    </li>`;
  return html`
    ${outcome}
    ${findings.length > 0 && html`<${Card} title="Check these sales"><ul class="rows">${findings.map(row)}</ul><//>`}`;
}
