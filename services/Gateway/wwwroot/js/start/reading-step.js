import { capitalized, count, whole } from '../lib/format.js';
import { html } from '../lib/ui.js';
import { Badge, Notice, Working } from '../parts/feedback.js';
import { Table } from '../parts/layout.js';
import { TimeChart } from '../parts/time-chart.js';
import { Corrections } from './corrections.js';
import { Notes, Warnings } from './notes.js';
import { inPageWords, roles } from './reading-settings.js';
import { isOffer, SalesDrivers } from './sales-drivers.js';

export const MostColumns = 30;
const MostRows = 4;

export function SalesReading({ preview, problem, understood, sales, busy, ...choosing }) {
  const offers = understood?.notes.filter(note => isOffer(note, choosing.choices)) ?? [];
  const said = understood?.notes.filter(note => !isAboutCosts(note) && !offers.includes(note)) ?? [];
  const [warnings, notes] = [true, false].map(wanted =>
    said.filter(note => note.isWarning === wanted).map(note => note.text));
  const used = understood?.options.columns ?? {};
  const roleOf = name => roles[Object.keys(roles).find(role => used[role] === name)]?.label;
  return html`
    ${busy && html`<${Working}>Reading…<//>`}
    ${problem && html`<${Unreadable}>${inPageWords(asSentence(problem))}<//>`}
    ${sales && html`<${Contents} ...${sales} total=${understood.counts.units} period=${understood.periodName} />`}
    <${Warnings} texts=${warnings} />
    ${preview && html`<${Preview} ...${preview} roleOf=${roleOf} />`}
    <${Notes} texts=${notes} />
    ${preview && (offers.length > 0 || choosing.choices.salesDrivers) && html`
      <${SalesDrivers} columns=${preview.columns.slice(0, MostColumns).filter(name => !roleOf(name))} ...${choosing} />`}
    ${(problem || preview) && html`
      <${Corrections} problem=${problem} preview=${preview} understood=${understood} ...${choosing} />`}`;
}

const isAboutCosts = note => note.setting === 'terms' || note.setting === 'overrides';

export const Unreadable = ({ children }) => html`
  <${Notice} tone="bad"><p><b>The file cannot be read yet.</b> ${children}</p><//>`;

/** The reader leaves the file itself unnamed: "has no header". */
const asSentence = problem => (/^(is|has|was|holds|looks|seems|cannot) /.test(problem) ? `It ${problem}` : capitalized(problem));

const Contents = ({ products, stores, periods, units, total, period }) => html`
  <dl class="stats inset">
    ${[['Products', products], ['Stores', stores], [`${capitalized(period)}s used`, periods.length], ['Units sold', total]].map(([label, value]) => html`
      <div><dt>${label}</dt><dd class="value">${whole(value)}</dd></div>`)}
  </dl>
  ${periods.length > 1 && html`
    <${TimeChart} periods=${periods} format=${whole}
      lines=${[{ label: `Units a ${period}, all products and stores`, colour: 'plan', filled: true, values: units }]}
      description="Total sales over ${count(periods.length, period)}, from ${periods[0]} to ${periods.at(-1)}." />`}`;

export function Preview({ columns, rows, roleOf, label = 'The first rows of the file' }) {
  const head = columns.slice(0, MostColumns).map(name => {
    const role = roleOf(name);
    return html`<th scope="col"><bdi>${name}</bdi>${role && html` <${Badge} tone="good">${role}<//>`}</th>`;
  });
  return html`
    <${Table} label=${label} kind="sheet" head=${head}>
      ${rows.slice(0, MostRows).map(row => html`<tr>${row.slice(0, MostColumns).map(cell => html`<td>${cell}</td>`)}</tr>`)}
    <//>`;
}
