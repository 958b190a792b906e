// The settings that steer the reading of a sales file, under the names that the page gives them.

/** What a column can stand for. `none` is what it means to have no such column. */
export const roles = {
  product: { label: 'Product', none: 'None: one product' },
  store: { label: 'Store', none: 'None: one store' },
  period: { label: 'Date' },
  units: { label: 'Units', none: 'None: a row is one unit' },
  inStock: { label: 'In stock', none: 'None' },
  variant: { label: 'Variant', none: 'None: sum the sizes' },
  returns: { label: 'Returns', none: 'None' },
};

const weekdays = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];

/** Each with its choices, as pairs of value and label. */
export const settings = {
  period: { label: 'Plan in', options: [['day', 'Days'], ['week', 'Weeks'], ['month', 'Months']] },
  weekStart: { label: 'Weeks start on', options: weekdays.map(day => [day.toLowerCase(), day]) },
  layout: {
    label: 'Layout',
    options: [['rows', 'Units in one column'], ['columnPerPeriod', 'A column per period'], ['columnPerStore', 'A column per store'], ['columnPerProduct', 'A column per product']],
  },
  dateOrder: { label: 'Date order', options: [['dayFirst', 'Day first'], ['monthFirst', 'Month first'], ['yearFirst', 'Year first']] },
  decimalMark: { label: 'Decimal mark', options: [['point', 'Point'], ['comma', 'Comma']] },
  missing: { label: 'Missing periods', options: [['zero', 'Nothing sold'], ['unknown', 'Unknown']] },
  emptyIds: { label: 'Empty names', options: [['skip', 'Skip the row'], ['repeat', 'Same as above'], ['keep', 'One more store']] },
  salesSign: { label: 'Sales are', options: [['positive', 'Positive'], ['negative', 'Negative'], ['onlyNegative', 'The negative rows only']] },
  unitsScale: { label: 'Figures count in', options: [[1, 'Ones'], [1000, 'Thousands'], [1000000, 'Millions']] },
  overlap: { label: 'Overlapping files', options: [['latest', 'Take the latest'], ['sum', 'Add them up']] },
  ignoreIdCase: { label: 'Letter case', options: [[false, 'Keep apart'], [true, 'Ignore']] },
  separator: { label: 'Separator', options: [[',', 'Comma'], [';', 'Semicolon'], ['\t', 'Tab'], ['|', 'Vertical bar']] },
  encoding: {
    label: 'Encoding',
    options: [['utf-8', 'UTF-8'], ['windows-1252', 'Western European'], ['windows-1250', 'Central European'], ['windows-1251', 'Cyrillic'], ['shift_jis', 'Japanese'], ['gbk', 'Chinese']],
  },
};

export const typedSettings = { from: { label: 'First period' }, until: { label: 'Last period' } };

/** The page offers `skipRows` for one column, in two fields. */
export const skipping = { column: 'Skip rows by', values: 'Values to skip' };

/** The same for `keepRows`. */
export const keeping = { column: 'Keep rows by', values: 'Values to keep' };

const named = new Map(Object.entries({ ...settings, ...typedSettings, sheet: { label: 'Sheet', options: [['*', 'All sheets']] } }));

/** The reader's advice is written for a settings file. This points it at the fields on the page. */
export function inPageWords(message) {
  const advice = message.search(/\b(?:[Ss]et|as|which|between) "\w+"/);
  const pointed = advice < 0 ? message : message.slice(0, advice) + withLabels(message.slice(advice));
  return pointed
    .replace(/(Name the column|Choose) in the settings, [a-z ]+ "columns": \{.*?\}/, 'Choose the column below')
    .replace(/"columns": \{ "store": "\(sheet\)" \}/, "“Store column” to “The sheet's name”")
    .replace(/"columns": \{ "(\w+)": "\(heading\)" \}/, (setting, role) => `“${roles[role].label} column” to “The heading above”`)
    .replace(/"columns": \{ "store": "\(file\)" \}/, "“Store column” to “The file's name”")
    .replace(/"columns": \{ "(variant|returns)": "" \}/, (setting, role) => `“${roles[role].label} column” to “${roles[role].none}”`)
    .replace(/"(skipRows|keepRows)": \{ "(.*?)": \["(.*?)"\] \}/, (setting, name, column, values) => {
      const labels = name === 'skipRows' ? skipping : keeping;
      return `“${labels.column}” ${name === 'skipRows' ? 'set ' : ''}to ${column}, and “${labels.values}” to ${values.replaceAll('", "', '; ')},`;
    })
    .replace(' (mode=add)', '')
    .replace(/"skipRows"/g, `“${skipping.values}”`)
    .replace(/set it to ""/g, 'choose “None”')
    .replace(/ (?:in|of) the settings/g, ' below');
}

function withLabels(advice) {
  let options = [];
  return advice.replace(/"([^"]+)"|\btrue\b/g, (quoted, word = true) => {
    const label = named.get(word)?.label ?? options.find(([value]) => value === word)?.[1];
    options = named.get(word)?.options ?? options;
    return label ? `“${label}”` : quoted;
  });
}
