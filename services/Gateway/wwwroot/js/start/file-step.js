import { html } from '../lib/ui.js';
import { DropZone, sizeOf } from '../parts/drop-zone.js';
import { Card, Table } from '../parts/layout.js';

/** `brief` is for someone who has been here before, and may have come for the costs alone. */
export const FileStep = ({ file, brief, onFile }) => html`
  <${Card} step="1" title="Choose a sales file" about=${brief
    ? 'It is added to the stored history. To change only the costs, go on below.'
    : 'CSV or Excel, as your till or ERP exports it. Nothing is stored until you start the plan.'}>
    <${DropZone} label="Sales file" slim=${file || brief} onFiles=${([chosen]) => onFile(chosen)}>
      ${file
        ? html`
          <b><bdi>${file.name}</bdi></b>
          <span class="muted grow">${sizeOf(file)}</span>
          <span class="button small">Choose another</span>`
        : html`
          <b class=${brief ? 'grow' : ''}>Drop a file here</b>
          <span class="button ${brief ? 'small' : 'primary'}">Choose a file</span>`}
    <//>
    ${!file && !brief && html`<${Layouts} />`}
  <//>`;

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
