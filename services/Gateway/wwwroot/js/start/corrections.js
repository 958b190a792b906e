import { html, useLayoutEffect, useRef } from '../lib/ui.js';
import { changesTo } from '../lib/uploads.js';
import { Field, SelectField } from '../parts/forms.js';
import { keeping, roles, settings, skipping, typedSettings } from './reading-settings.js';

const isId = role => role === 'product' || role === 'store';

/** Overrules what the reader worked out, and marks the fields that a `problem` asks for. `choices` has the form of a settings file. */
export function Corrections({ problem, preview, understood, stored, choices, onChoices }) {
  const details = useRef();
  useLayoutEffect(() => {
    if (problem) details.current.open = true;
  }, [problem]);

  const found = { ...understood?.options, missing: understood?.missing };
  const sheets = [...new Set([...preview?.sheets ?? [], ...(stored.sheet && stored.sheet !== '*' ? [stored.sheet] : [])])];
  const headers = [...new Set(preview?.columns)].map(name => [name, name]);
  const select = ({ label, options, value, detected, wanted, isStored, onChange }) => {
    const automatic = value === undefined && options.find(([each]) => each === detected)?.[1];
    return html`
      <${SelectField} key=${label} label=${label} class=${wanted ? 'marked' : ''} value=${value} onChange=${onChange}
        options=${isStored ? options : [[undefined, automatic ? `Auto: ${automatic}` : 'Auto'], ...options]} />`;
  };
  const setting = (name, { label, options }) => select({
    label,
    options,
    value: choices[name],
    detected: found[name],
    isStored: name in stored,
    wanted: problem?.toLowerCase().includes(`set "${name.toLowerCase()}"`),
    onChange: value => onChoices({ ...choices, [name]: value }),
  });
  const absent = name =>
    (name && !name.startsWith('(') && !preview.columns.includes(name) ? [[name, `${name} (not in this file)`]] : []);
  const column = ([role, { label, none }]) => select({
    label: `${label} column`,
    options: [
      ...headers,
      ...absent(choices.columns?.[role]),
      ...(preview.sheets.length > 1 && isId(role) ? [['(sheet)', "The sheet's name"]] : []),
      ...(isId(role) ? [['(heading)', 'The heading above']] : []),
      ...(isId(role) && (problem?.includes('(file)') || choices.columns?.[role] === '(file)') ? [['(file)', "The file's name"]] : []),
      ...(none ? [['', none]] : []),
    ],
    value: choices.columns?.[role],
    detected: found.columns?.[role],
    wanted: problem?.includes(`"${role}": "`),
    onChange: name => onChoices({ ...choices, columns: { ...choices.columns, [role]: name } }),
  });
  const typed = ([name, { label }]) => html`
    <${Field} key=${label} label=${label} control=${props => html`
      <input ...${props} key=${choices[name]} placeholder="YYYY-MM-DD" defaultValue=${choices[name]}
        onChange=${event => onChoices({ ...choices, [name]: event.target.value.trim() || undefined })} />`} />`;

  return html`
    <details ref=${details}>
      <summary>Correct the reading</summary>
      <div class="fields">
        ${(sheets.length > 1 || stored.sheet)
          && setting('sheet', { label: 'Sheet', options: [...sheets.map(name => [name, name]), ['*', 'All sheets']] })}
        ${preview && Object.entries(roles).map(column)}
        ${Object.entries(settings).map(([name, each]) => setting(name, each))}
        ${Object.entries(typedSettings).map(typed)}
        ${preview && html`
          <${RowRule} labels=${skipping} headers=${headers} rules=${choices.skipRows} wanted=${problem?.includes('"skipRows"')}
            onChange=${skipRows => onChoices({ ...choices, skipRows })} />
          <${RowRule} labels=${keeping} headers=${headers} rules=${choices.keepRows} wanted=${problem?.includes('"keepRows"')}
            onChange=${keepRows => onChoices({ ...choices, keepRows })} />`}
      </div>
      ${Object.keys(changesTo(stored, choices)).length > 0 && html`
        <div class="row end"><button class="small" onClick=${() => onChoices(stored)}>Undo corrections</button></div>`}
    </details>`;
}

export function RowRule({ labels, headers, rules, wanted, onChange }) {
  const [column, values] = Object.entries(rules ?? {})[0] ?? [];
  const typed = text => text.split(';').map(value => value.trim()).filter(value => value);
  return html`
    <${SelectField} label=${labels.column} class=${wanted ? 'marked' : ''} value=${column} options=${[[undefined, 'No column'], ...headers]}
      onChange=${name => onChange(name === undefined ? undefined : { [name]: [] })} />
    ${column !== undefined && html`
      <${Field} label=${labels.values} hint="Put ; between several." control=${props => html`
        <input ...${props} key=${column} defaultValue=${values.join('; ')} onChange=${event => onChange({ [column]: typed(event.target.value) })} />`} />`}`;
}
