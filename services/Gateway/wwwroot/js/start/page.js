import { useAction } from '../lib/hooks.js';
import { address, requestJson } from '../lib/http.js';
import { html, useState } from '../lib/ui.js';
import { Failure } from '../parts/feedback.js';
import { PageHead } from '../parts/layout.js';
import { FileStep } from './file-step.js';
import { ProgressStep } from './progress-step.js';
import { ReadingStep } from './reading-step.js';
import { TermsStep } from './terms-step.js';

const LargestFile = 512 * 2 ** 20;

export function Page() {
  const [{ file, choices }, setSource] = useState({});
  // The last reading that succeeded, so that a correction which fails does not take away the costs typed below it.
  const [period, setPeriod] = useState();

  const reading = useAction(async (source, signal) => {
    if (source.file.size > LargestFile) throw new Error('The file is larger than the limit of 512 MB. Leave out old periods, or split it by product.');
    const answer = await requestJson(address('/ui/reading', { settings: JSON.stringify(source.choices) }), { method: 'POST', body: source.file, signal });
    if (answer.understood) setPeriod(answer.understood.periodName);
    return answer;
  });
  const upload = useAction(({ settings, files }) => {
    const form = new FormData();
    form.set('settings', JSON.stringify({ ...choices, ...settings }));
    for (const [part, content] of Object.entries({ sales: file, ...files }).filter(([, content]) => content)) form.set(part, content);
    return requestJson('/api/uploads', { method: 'POST', body: form });
  });

  function read(source) {
    if (source.file !== file) reading.reset();
    upload.reset();
    setSource(source);
    reading.run(source);
  }
  return html`
    <div class="stack narrow-page">
      <${PageHead} title="From your sales to reorder levels">
        Give it past sales and a few costs. It tells each location when to reorder, up to what level, and what that saves.
      <//>
      <${FileStep} file=${file} onFile=${chosen => read({ file: chosen, choices: {} })} />
      <${Failure} error=${reading.error} />
      ${(reading.busy || reading.result) && html`
        <${ReadingStep} ...${reading.result} busy=${reading.busy} choices=${choices} onChoices=${chosen => read({ file, choices: chosen })} />`}
      ${period && html`<${TermsStep} period=${period} products=${!reading.busy && reading.result?.sales?.products} upload=${upload} />`}
      ${upload.result && !upload.busy && html`<${ProgressStep} ...${upload.result} />`}
    </div>`;
}
