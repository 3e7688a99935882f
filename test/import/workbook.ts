import { strToU8, zipSync } from 'fflate';

/** A minimal .xlsx file. Strings go to the shared table; `{ xml }` is a cell as it is written. */
export function workbook(
  sheets: Record<string, unknown[][]>,
  padding = '',
  afterRows = '',
): Buffer {
  const strings: string[] = [];
  const cellOf = (value, reference) => {
    if (value == null) return '';
    if (value.xml) return `<c r="${reference}" ${value.xml}</c>`;
    if (typeof value === 'number') return `<c r="${reference}"><v>${value}</v></c>`;
    return `<c r="${reference}" t="s"><v>${strings.push(value) - 1}</v></c>`;
  };
  const rowOf = (cells, i) =>
    `<row r="${i + 1}">${cells.map((cell, j) => cellOf(cell, 'ABCDEFGH'[j] + (i + 1))).join('')}</row>`;
  const each = (write) => Object.keys(sheets).map(write).join('');
  const parts = {
    'xl/workbook.xml': `<workbook><sheets>${each((name, i) => `<sheet name="${name}" r:id="r${i}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((_, i) => `<Relationship Id="r${i}" Target="worksheets/s${i}.xml"/>`)}</Relationships>`,
    'xl/styles.xml': `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0000\\-000\\-000"/><numFmt numFmtId="165" formatCode="m&quot;月&quot;d&quot;日&quot;"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="165"/><xf numFmtId="14"/></cellXfs></styleSheet>`,
    ...Object.fromEntries(
      Object.values(sheets).map((rows, i) => [
        `xl/worksheets/s${i}.xml`,
        `<worksheet><sheetData>${rows.map(rowOf).join('')}${padding}</sheetData>${afterRows}</worksheet>`,
      ]),
    ),
    'xl/sharedStrings.xml': `<sst>${strings.map((text) => `<si><t>${text}</t></si>`).join('')}</sst>`,
  };
  const files = Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]);
  return Buffer.from(zipSync(Object.fromEntries(files), { level: 1 }));
}
