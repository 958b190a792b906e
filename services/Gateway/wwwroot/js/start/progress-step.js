// @ts-check
import { address } from '../lib/http.js';
import { html, useEffect, useRef } from '../lib/ui.js';
import { notesOf } from '../lib/uploads.js';
import { Card } from '../parts/layout.js';
import { Skipped, UploadProgress } from '../parts/upload-progress.js';
import { Notes, Warnings } from './notes.js';
import { tableParts, towardsToday } from './table-settings.js';

/** @param {import('../lib/uploads.js').Upload} upload */
export function ProgressStep(upload) {
  const { products, warnings } = upload;
  const end = useRef();
  useEffect(() => end.current.scrollIntoView({ block: 'center' }), []);

  const levels = products.length === 1 ? address('/product', { id: products[0] }) : '/products';
  return html`
    <${Card} step="4" title="The plan" about="For each product: a forecast, and the reorder levels that cost least.">
      <${UploadProgress} ...${upload} />
      <${Warnings} texts=${warnings.map(warning => warning.text)} reword=${towardsToday} />
      <${Notes} texts=${tableParts.flatMap(part => notesOf(upload, part))} reword=${towardsToday} />
      <${Skipped} ...${upload} />
      <div ref=${end} class="row">
        ${products.length > 0 && html`
          <a class="button primary" href="/">Go on to today's orders</a>
          <a class="button" href=${levels}>See the reorder levels</a>`}
      </div>
    <//>`;
}
