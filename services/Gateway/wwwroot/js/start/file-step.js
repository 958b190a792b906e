import { tenths } from '../lib/format.js';
import { html, useState } from '../lib/ui.js';
import { Card, Table } from '../parts/layout.js';

export function FileStep({ file, onFile }) {
  const [over, setOver] = useState(false);
  function choose({ target }) {
    if (target.files.length > 0) onFile(target.files[0]);
    target.value = ''; // So that the same file can be chosen again once it is corrected.
  }
  // The input lies unseen over the whole zone, so a drop, a click and the keyboard all reach it.
  return html`
    <${Card} step="1" title="Choose a sales file" about="CSV or Excel, as your till or ERP exports it. Nothing is stored until you start the plan.">
      <label class="drop ${over ? 'over' : ''} ${file ? 'filled' : ''}">
        <input type="file" aria-label="Sales file" onChange=${choose} onDragEnter=${() => setOver(true)} onDragLeave=${() => setOver(false)} onDrop=${() => setOver(false)} />
        ${file
          ? html`<b><bdi>${file.name}</bdi></b><span class="muted grow">${size(file.size)}</span><span class="button small">Choose another</span>`
          : html`<b>Drop a file here</b><span class="button primary">Choose a file</span>`}
      </label>
      ${!file && html`<${Layouts} />`}
    <//>`;
}

const size = bytes => (bytes < 2 ** 20 ? `${tenths(bytes / 1024)} KB` : `${tenths(bytes / 2 ** 20)} MB`);

const Layouts = () => html`
  <div class="columns">
    <${Layout} title="A row for each sale or period" head=${['Product', 'Store', 'Date', 'Units']}
      rows=${[['Green tea', 'Airport', '2024-06-03', 12], ['Green tea', 'Harbour', '2024-06-03', 7]]} />
    <${Layout} title="Or a column for each period" head=${['Product', 'Store', 'Jan 2024', 'Feb 2024']}
      rows=${[['Green tea', 'Airport', 48, 52], ['Green tea', 'Harbour', 31, 27]]} />
  </div>
  <p class="hint">The columns may have other names and any order. A file without a store or a product column is read as one store or one product.</p>`;

const Layout = ({ title, head, rows }) => html`
  <div class="stack tight">
    <h3>${title}</h3>
    <${Table} label="Example: ${title}" kind="sheet" head=${head}>${rows.map(row => html`<tr>${row.map(cell => html`<td>${cell}</td>`)}</tr>`)}<//>
  </div>`;
