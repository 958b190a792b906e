// @ts-check
import { html } from '../lib/ui.js';
import { Badge } from '../parts/feedback.js';
import { Card } from '../parts/layout.js';
import { LifeButton } from './life.js';

/** @typedef {{ kind: string, text: string, store: string | null }} Finding */

/** @type {Record<string, { label: string, remedy?: { action: string, label: string } }>} */
const kinds = {
  oddFigure: { label: 'Odd figure' },
  strayPeriod: { label: 'Stray date' },
  newStore: { label: 'New store', remedy: { action: 'add', label: 'Add the store' } },
  stoppedSelling: { label: 'Stopped selling', remedy: { action: 'end', label: 'End it in this store' } },
  silentStore: { label: 'No figures', remedy: { action: 'end', label: 'End it in this store' } },
  periodInDoubt: { label: 'Period in doubt' },
};

/** @param {{ id: string, findings: Finding[], onChange: () => void }} props */
export function Findings({ id, findings, onChange }) {
  /** @param {Finding} finding */
  function row({ kind, text, store }) {
    const { label = 'Sales', remedy } = kinds[kind] ?? {};
    return html`
      <li class="row finding" key="${kind} ${store} ${text}">
        <${Badge} tone="warning">${label}<//>
        <p class="grow">${text}</p>
        ${remedy && store !== null && html`
          <${LifeButton} kind="small" request=${{ action: remedy.action, product: id, store }} onChange=${onChange}>
            ${remedy.label}
          <//>`}
      </li>`;
  }
  return findings.length > 0 && html`
    <${Card} title="Check these sales"><ul class="rows">${findings.map(row)}</ul><//>`;
}
