// @ts-check
import { html } from '../lib/ui.js';
import { notesOf } from '../lib/uploads.js';
import { sizeOf } from '../parts/drop-zone.js';
import { Notice } from '../parts/feedback.js';
import { Select } from '../parts/forms.js';
import { kinds, partOf } from '../start/kinds.js';
import { Notes, Warnings } from '../start/notes.js';
import { Preview, SalesReading, Unreadable } from '../start/reading-step.js';
import { hasRival, kindOf } from './draft.js';
import { TableCorrections } from './table-corrections.js';
import { inTableWords } from '../start/table-settings.js';

/**
 * @typedef {import('./draft.js').Draft} Draft
 * @typedef {import('../start/kinds.js').Kind} Kind
 * @typedef {object} Props
 * @property {import('./draft.js').Chosen} chosen
 * @property {Draft} draft
 * @property {import('./draft.js').Checked} [checked]
 * @property {(part: Partial<Draft>) => void} onChange
 */

/**
 * @param {Draft} draft
 * @param {string | undefined} part
 */
export const hasFile = (draft, part) => draft.files.some(chosen => partOf(kindOf(chosen)) === part);

/**
 * The server reads open orders together with the stock, and reports the faults of both under that part.
 * @param {import('../lib/uploads.js').Problem} problem
 * @param {Draft} draft
 */
export const isAboutOneFile = ({ part }, draft) =>
  hasFile(draft, part) && !(part === 'stock' && hasFile(draft, 'openOrders'));

/**
 * One chosen file: what it is taken for, how it was read, and the way to correct both.
 * @param {Props} props
 */
export function FileReading(props) {
  const { chosen, draft, onChange } = props;
  const { name } = chosen.file;
  const kind = kindOf(chosen);
  const options = Object.entries(kinds).map(([each, { label }]) => [each, label]);
  /** @param {Kind} said */
  const overrule = said => onChange({ files: draft.files.map(each => (each === chosen ? { ...each, kind: said } : each)) });
  const remove = () => onChange({ files: draft.files.filter(each => each !== chosen) });
  return html`
    <div class="stack chosen-file" role="group" aria-label=${name}>
      <div class="row">
        <h3><bdi>${name}</bdi></h3>
        <span class="hint grow">${sizeOf(chosen.file)}</span>
        ${chosen.guess !== undefined && html`
          <${Select} class="small ${kind ? '' : 'marked'}" aria-label="What ${name} holds" value=${kind}
            options=${kind ? options : [[null, 'Choose…'], ...options]} onChange=${overrule} />`}
        <button class="small" aria-label="Remove ${name}" onClick=${remove}>Remove</button>
      </div>
      ${chosen.guess !== undefined && html`<${Doubt} ...${props} />`}
      ${kind && draft.settings && html`<${Reading} key=${kind} ...${props} kind=${kind} />`}
    </div>`;
}

/** @param {Props} props */
function Doubt({ chosen, draft }) {
  const kind = kindOf(chosen);
  if (!kind) return html`<${Notice} tone="bad">This file was not recognised. Say what it holds, or remove it.<//>`;
  if (hasRival(chosen, draft.files)) {
    return html`
      <${Notice} tone="bad">
        Another file is taken for ${kinds[kind].inWords} too. Correct one of them, or add them one after the other.
      <//>`;
  }
  return chosen.guess && chosen.guess !== kind && html`
    <${Notice} tone="warning">This looks like ${kinds[chosen.guess].inWords}, not ${kinds[kind].inWords}.<//>`;
}

/** @param {Props & { kind: Kind }} props */
function Reading({ kind, chosen: { file, preview }, draft, checked, onChange }) {
  const { upload, problem: anyProblem } = checked ?? {};
  const part = partOf(kind);
  const problem = anyProblem?.part === part && isAboutOneFile(anyProblem, draft) ? anyProblem : undefined;
  if (kind === 'sales') {
    const mistaken = 'It is not taken in as sales unless you choose its date column and its units column below.';
    return html`
      <${SalesReading} preview=${preview} understood=${upload?.understood} sales=${upload?.sales}
        problem=${problem?.code === 'stockAsSales' ? mistaken : problem?.message} stored=${draft.stored}
        choices=${draft.settings} onChoices=${(/** @type {object} */ settings) => onChange({ settings })} />`;
  }

  // The answer has one list of notes for a cost sheet and past deliveries together.
  const notedAs = part === 'receipts' && !hasFile(draft, 'terms') ? 'terms' : part;
  const notes = upload ? notesOf(upload, notedAs) : [];
  const isAtFault = anyProblem?.part === (kind === 'openOrders' ? 'stock' : part);
  const warnings = upload?.warnings.filter(({ code }) => code === part).map(({ text }) => text) ?? [];
  return html`
    ${problem && html`<${Unreadable}>${inTableWords(problem.message)}<//>`}
    <${Warnings} texts=${warnings} reword=${inTableWords} />
    ${preview && html`<${Preview} ...${preview} roleOf=${() => undefined} label="The first rows of ${file.name}" />`}
    <${Notes} texts=${notes} reword=${inTableWords} />
    ${kind !== 'inStock' && html`
      <${TableCorrections} kind=${kind} preview=${preview} draft=${draft} open=${isAtFault} onChange=${onChange} />`}`;
}
