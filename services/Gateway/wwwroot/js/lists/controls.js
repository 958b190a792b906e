// @ts-check
import { count, whole } from '../lib/format.js';
import { html, useEffect, useRef, useState } from '../lib/ui.js';
import { offsetOf, PageSize } from './view.js';

/**
 * @typedef {{ view: import('./view.js').View, change: import('./view.js').ChangeView }} ViewProps
 * @typedef {{ label: string, unit?: string, sort?: string, words?: boolean }} Column
 */

const TypingMilliseconds = 150;

/** @param {ViewProps & { label: string }} props */
export function Search({ label, view, change }) {
  const [text, setText] = useState(view.search ?? '');
  // A filter may be chosen while the timer runs.
  const latest = useRef();
  latest.current = change;
  useEffect(() => {
    const search = text.trim();
    const timer = setTimeout(() => search !== (view.search ?? '') && latest.current({ search }), TypingMilliseconds);
    return () => clearTimeout(timer);
  }, [text]);
  const type = (/** @type {{ target: HTMLInputElement }} */ event) => setText(event.target.value);
  return html`<input class="search" type="search" aria-label=${label} placeholder=${label} value=${text} onInput=${type} />`;
}

/**
 * A button that narrows the list to one value of a filter, and widens it again.
 * @param {ViewProps & { name: string, value: string, children: unknown }} props
 */
export function Toggle({ name, value, view, change, children }) {
  const pressed = view[name] === value;
  const toggle = () => change({ [name]: pressed ? undefined : value });
  return html`<button class="small" aria-pressed=${pressed} onClick=${toggle}>${children}</button>`;
}

/** @param {ViewProps & { total: number, thing: string }} props */
export function Pager({ total, thing, view, change }) {
  const offset = offsetOf(view);
  const paged = total > PageSize || offset > 0;
  const [first, last] = [Math.min(offset + 1, total), Math.min(offset + PageSize, total)];
  /** @type {(label: string, to: number, possible: boolean) => unknown} */
  const turn = (label, to, possible) => html`
    <button class="small" aria-disabled=${!possible} onClick=${() => possible && change({ offset: String(to) })}>
      ${label}
    </button>`;
  return html`
    <div class="row">
      <p class="hint grow" role="status">
        ${paged ? `${whole(first)} to ${whole(last)} of ${whole(total)}` : count(total, thing)}
      </p>
      ${paged && turn('Previous', Math.max(0, offset - PageSize), offset > 0)}
      ${paged && turn('Next', offset + PageSize, last < total)}
    </div>`;
}

/** @param {Column[]} columns */
export const sortsOf = columns => columns.flatMap(({ sort }) => (sort ? [sort, `-${sort}`] : []));

/**
 * A table's headings, which sort it. The first column holds the names, and is the order until another is chosen.
 * @param {Column[]} columns
 * @param {ViewProps} props
 * @param {unknown} [corner] Stands before the first heading.
 */
export function headings(columns, { view, change }, corner) {
  const current = view.sort ?? columns[0].sort;
  return columns.map(({ label, unit, sort, words }, index) => {
    // Names are first wanted from A, and figures from the largest.
    const [first, second] = index === 0 ? [sort, `-${sort}`] : [`-${sort}`, sort];
    const order = current === sort ? 'ascending' : current === `-${sort}` ? 'descending' : undefined;
    const choose = () => change({ sort: current === first ? second : first });
    return html`
      <th scope="col" class=${words ? 'words' : undefined} aria-sort=${order}>
        ${index === 0 && corner}
        ${sort ? html`<button class="sort" onClick=${choose}>${label}</button>` : label}
        ${unit && html`<small>${unit}</small>`}
      </th>`;
  });
}
