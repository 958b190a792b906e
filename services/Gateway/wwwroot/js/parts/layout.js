import { html, useEffect, useId } from '../lib/ui.js';

export const Brand = () => html`<span class="brand"><img src="/favicon.svg" alt="" width="26" height="26" />SupplyChain</span>`;

/** The page's heading, which is also the tab's title. */
export function PageHead({ title, parent, actions, children }) {
  useEffect(() => {
    document.title = `${title} · SupplyChain`;
  }, [title]);
  return html`
    <div class="page-head">
      <div>
        ${parent && html`<a class="parent" href=${parent.href}>${parent.label}</a>`}
        <h1>${title}</h1>
        ${children && html`<p class="muted">${children}</p>`}
      </div>
      ${actions}
    </div>`;
}

export function Card({ title, about, step, actions, children }) {
  const id = useId();
  return html`
    <section class="card" aria-labelledby=${id}>
      <div class="card-head">
        ${step && html`<span class="step" aria-hidden="true">${step}</span>`}
        <div>
          <h2 id=${id}>${title}</h2>
          ${about && html`<p class="muted">${about}</p>`}
        </div>
        ${actions}
      </div>
      ${children}
    </section>`;
}

/** A row of headline figures, each `{label, value, note, good}`. */
export const Stats = ({ figures }) => html`
  <dl class="stats">
    ${figures.map(({ label, value, note, good }) => html`
      <div>
        <dt>${label}</dt>
        <dd class="value ${good ? 'good' : ''}">${value}</dd>
        <dd class="muted">${note}</dd>
      </div>`)}
  </dl>`;

/** A table that scrolls, by keyboard too, where it is too large. Its first column names the row. */
export const Table = ({ label, head, kind = '', children }) => html`
  <div class="table ${kind}" role="group" aria-label=${label} tabindex="0">
    <table>
      <thead><tr>${head.map(column => (typeof column === 'string' ? html`<th scope="col">${column}</th>` : column))}</tr></thead>
      <tbody>${children}</tbody>
    </table>
  </div>`;
