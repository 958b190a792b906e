import { useAction } from '../lib/hooks.js';
import { address, requestJson } from '../lib/http.js';
import { html, useEffect, useState } from '../lib/ui.js';
import { changesTo, checkSize, readingOnly, sendUpload, storedSettings } from '../lib/uploads.js';
import { Failure, Loaded, Notice } from '../parts/feedback.js';
import { Card, PageHead } from '../parts/layout.js';
import { FileStep } from './file-step.js';
import { kinds } from './kinds.js';
import { ProgressStep } from './progress-step.js';
import { SalesReading } from './reading-step.js';
import { TermsStep } from './terms-step.js';

export function Page() {
  const stored = useAction(storedSettings);
  useEffect(() => void stored.run(), []);
  return html`
    <div class="stack narrow-page">
      <${PageHead} title="From your sales to reorder levels">
        Give it past sales and a few costs, once. From then on, each week's sales and stock give that week's orders.
      <//>
      <${Loaded} from=${{ data: stored.result, error: stored.error, reload: stored.run }}
        show=${settings => html`<${Steps} stored=${settings} onStored=${stored.run} />`} />
    </div>`;
}

function Steps({ stored, onStored }) {
  const [{ file, choices: chosen }, setSource] = useState({});
  const choices = { ...stored, ...chosen };
  // The last reading that succeeded, so that a correction which fails does not take away the costs typed below it.
  const [period, setPeriod] = useState(stored.stores && (stored.period ?? 'period'));

  const reading = useAction(async (source, signal) => {
    checkSize([source.file]);
    const query = { name: source.file.name, settings: readingOnly(source.choices) };
    const answer = await requestJson(address('/ui/reading', query), { method: 'POST', body: source.file, signal });
    if (answer.understood && !isOtherKind(answer)) setPeriod(answer.understood.periodName);
    return answer;
  });
  const upload = useAction(async ({ settings, files }) => {
    const changes = changesTo(stored, { ...choices, ...settings });
    const answer = await sendUpload({ sales: file, ...files }, changes, { mode: 'add' });
    onStored();
    return answer;
  });

  function read(source) {
    if (source.file !== file) reading.reset();
    upload.reset();
    setSource(source);
    reading.run(source);
  }
  const mistaken = isOtherKind(reading.result);
  const products = !reading.busy && !mistaken && reading.result?.sales?.products;
  return html`
    <${FileStep} file=${file} brief=${Boolean(stored.stores)} onFile=${other => read({ file: other, choices: stored })} />
    <${Failure} error=${reading.error} />
    ${(reading.busy || reading.result) && html`
      <${Card} step="2" title="Check how it was read" about="If something looks wrong, correct it below.">
        ${mistaken && html`<${NotSales} kind=${reading.result.kind} />`}
        <${SalesReading} ...${mistaken ? { preview: reading.result.preview } : reading.result} busy=${reading.busy}
          stored=${stored} choices=${choices} onChoices=${corrected => read({ file, choices: corrected })} />
      <//>`}
    ${period && html`
      <${TermsStep} stored=${stored} period=${period} hasFile=${Boolean(file)} products=${products} upload=${upload} />`}
    ${upload.result && !upload.busy && html`<${ProgressStep} ...${upload.result} />`}`;
}

const isOtherKind = reading => Boolean(reading?.kind) && reading.kind !== 'sales';

const NotSales = ({ kind }) => html`
  <${Notice} tone="bad">
    <p>
      <b>This looks like ${kinds[kind].inWords}, not sales.</b> Start with past sales, and add this file on Today afterwards.
      If it does hold sales, choose its date column and its units column below.
    </p>
  <//>`;
