// @ts-check
import { count } from '../lib/format.js';
import { useAction } from '../lib/hooks.js';
import { html, useEffect, useState } from '../lib/ui.js';
import { DropZone } from '../parts/drop-zone.js';
import { Failure, Notice, Working } from '../parts/feedback.js';
import { SelectField } from '../parts/forms.js';
import { Card } from '../parts/layout.js';
import { Skipped, UploadProgress } from '../parts/upload-progress.js';
import { Warnings } from '../start/notes.js';
import { check, emptyDraft, send } from './draft.js';
import { FileReading, hasFile, isAboutOneFile } from './file-reading.js';
import { inTableWords } from '../start/table-settings.js';

/**
 * @typedef {import('./draft.js').Draft} Draft
 * @typedef {import('./draft.js').Checked} Checked
 */

const MostNamed = 5;

/** @param {Draft} draft */
const replaces = draft => draft.fields.mode === 'replace' && hasFile(draft, 'sales');

/**
 * From dropping the week's files to having them planned.
 * @param {{ undone: number, onAdded: () => void }} props
 */
export function WeekFiles({ undone, onAdded }) {
  const [edited, setEdited] = useState(emptyDraft);
  const checking = useAction(check);
  /** @type {Checked | undefined} */
  const checked = checking.result;
  /** @type {Draft} */
  const draft = checking.busy || !checked ? edited : checked.draft;

  const adding = useAction(async () => {
    const upload = checked && await send(checked.draft, false);
    setEdited(emptyDraft);
    checking.reset();
    onAdded();
    return upload;
  });
  /** @param {Partial<Draft>} part */
  function change(part) {
    const next = { ...draft, ...part };
    adding.reset();
    setEdited(next.files.length > 0 ? next : emptyDraft);
    if (next.files.length > 0) checking.run(next);
    else checking.reset();
  }
  // An undo changes what is stored, and so what these files would do.
  useEffect(() => change({ stored: undefined, settings: undefined }), [undone]);

  /** @param {File[]} files */
  function add(files) {
    const others = draft.files.filter(chosen => !files.some(file => file.name === chosen.file.name));
    change({ files: [...others, ...files.map(file => ({ file }))] });
  }
  return html`
    <${Card} title="This week's files"
      about="Sales, stock, open orders, past deliveries, costs, promotions or a forecast, in CSV or Excel.">
      <${DropZone} label="Files" slim multiple onFiles=${add}>
        <b>Drop files here</b>
        <span class="muted grow">Nothing is stored until you add them.</span>
        <span class="button small">Choose files</span>
      <//>
      ${draft.files.map(chosen => html`
        <${FileReading} key=${chosen.file.name} chosen=${chosen} draft=${draft} checked=${checked} onChange=${change} />`)}
      <${Failure} error=${checking.error} retry=${() => change({})} />
      ${replaces(draft) && html`
        <${Notice} tone="warning">
          For each product in these sales, all earlier uploads stop counting. To add the latest weeks, let them join instead.
        <//>`}
      ${checked && html`<${Effects} ...${checked} />`}
      <${Failure} error=${adding.error} />
      ${draft.files.length > 0 && html`
        <div class="row add-files">
          ${hasFile(draft, 'sales') && html`
            <${SelectField} label="These sales" value=${draft.fields.mode}
              options=${[['add', 'Join the stored history'], ['replace', "Replace their products' history"]]}
              onChange=${(/** @type {string} */ mode) => change({ fields: { ...draft.fields, mode } })} />`}
          <span class="grow"></span>
          ${checking.busy && html`<${Working}>Reading…<//>`}
          <button onClick=${() => change({ files: [] })}>Cancel</button>
          <${Add} draft=${draft} ready=${!checking.busy && Boolean(checked?.upload)} adding=${adding} />
        </div>`}
      ${adding.result && html`<${UploadProgress} ...${adding.result} /><${Skipped} ...${adding.result} />`}
    <//>`;
}

/** @param {{ draft: Draft, ready: boolean, adding: { busy?: boolean, run: () => void } }} props */
function Add({ draft, ready, adding }) {
  const possible = ready && !adding.busy;
  const label = replaces(draft) ? 'Replace the history' : `Add ${count(draft.files.length, 'file')}`;
  return html`
    <button class="primary" aria-disabled=${!possible} onClick=${() => possible && adding.run()}>
      ${adding.busy ? 'Storing…' : label}
    </button>`;
}

/**
 * What the files would do together.
 * @param {Checked} checked
 */
function Effects({ draft, upload, problem }) {
  if (problem?.code === 'settingsMissing') {
    const message = 'No lead times and costs are stored yet. Enter them once, under “Lead times and costs” above.';
    return html`<${Failure} error=${{ message }} />`;
  }
  if (!upload) return problem && !isAboutOneFile(problem, draft) && html`
    <${Failure} error=${{ message: inTableWords(problem.message) }} />`;

  const { products, newProducts, warnings } = upload;
  const named = newProducts.slice(0, MostNamed).join(', ') + (newProducts.length > MostNamed ? ' and more' : '');
  return html`
    <${Warnings} texts=${warnings.filter(({ code }) => !hasFile(draft, code)).map(({ text }) => text)} />
    <${Skipped} ...${upload} />
    <p>
      ${count(products.length, 'product')} will be planned.
      ${newProducts.length > 0 && html` New: <bdi>${named}</bdi>.`}
    </p>`;
}
