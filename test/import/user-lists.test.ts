import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { readUserList } from '../../server/import/users/read-user-list.js';
import { workbook } from './workbook.js';

const read = (file, options = {}) => readUserList(Buffer.from(file), options);
const user = {
  username: 'li',
  displayName: '李娜',
  phone: '13800138000',
  roles: [{ role: 'a' }, { role: 'b' }],
};

test.each([
  ['clean', 'username,displayName,phone,roles\nli,李娜,13800138000,"a,b"\n'],
  [
    'semicolons, a title, blank rows',
    'Users, 2026;;;\r\n;;;\r\n User Name ;NAME;Mobile;Role\r\n\r\nli; 李娜 ;13800138000.0;a, b\r\n',
  ],
  ['a code fence', '```csv\nusername,name,phone,roles\nli,李娜,13 800 138 000,a;b\n```\n'],
  ['a separator line', 'sep=|\nusername|name|phone|roles\nli|李娜|="13800138000"|a;b'],
  [
    'tabs in UTF-16',
    iconv.encode('username\tname\tphone\troles\nli\t李娜\t1.3800138000E+10\ta|b', 'utf-16le', {
      addBOM: true,
    }),
  ],
  ['GBK', iconv.encode('用户名*,姓名,手机号（选填）,角色\nli,李娜,"13,800,138,000",a、b', 'gbk')],
  ['Big5', iconv.encode("帳號,姓名,手機,角色\nli,李娜,'13800138000,a，b", 'big5')],
  [
    'a workbook',
    workbook({
      Notes: [['Read me']],
      Users: [
        ['名单'],
        [],
        [null, '用户名', '姓名', '电话', '角色'],
        [null, 'li', '李娜', { xml: '><v>1.3800138E10</v>' }, 'a,b'],
      ],
    }),
  ],
])('reads %s', (_title, file) => {
  expect(read(file)).toMatchObject({ rows: [user], problems: [], warnings: [] });
});

test('takes no total for a user', () => {
  expect(read('username,phone\nli,123\nTotal,123')).toMatchObject({
    rows: [{ username: 'li' }],
    warnings: [expect.stringContaining('Row 3')],
  });
});

test('keeps the zeros that a number format shows', () => {
  const file = workbook({
    S: [
      ['username', 'phone'],
      [1001, { xml: 's="1"><v>912345678</v>' }],
    ],
  });
  expect(read(file).rows).toMatchObject([{ username: '1001', phone: '0912345678' }]);
});

test.each([2, 3])('takes no date (style %i) for a username', (style) => {
  const file = workbook({ S: [['username'], [{ xml: `s="${style}"><v>46082</v>` }]] });
  expect(read(file).problems[0].message).toMatch(/^Row 2, column A .* date/);
});

test('skips the numbered empty rows of a form', () => {
  expect(read('序号,用户名\n1,li\n2,\n3,')).toMatchObject({
    rows: [{ username: 'li' }],
    problems: [],
    warnings: [expect.stringContaining('序号'), expect.stringContaining('skipped: 3, 4')],
  });
});

test('gives a merged cell to every user beside it', () => {
  const rows = [['部门', '用户名'], ['sales', 'a'], [null, 'b'], [], [null, 'c'], [null, 'd']];
  const file = workbook({ S: rows }, '', '<mergeCells><mergeCell ref="A2:A5"/></mergeCells>');
  expect(read(file).rows.map((row) => row.groups)).toEqual([['sales'], ['sales'], ['sales'], null]);
});

test('names every faulty cell by row and column', () => {
  const { problems, warnings } = read(
    'username,phone,status,shoe\n\na,1.38E+10,,9\n,123,\nc,,0\nd,,maybe',
  );
  expect(problems.map(({ message }) => message)).toEqual([
    expect.stringMatching(/^Row 3, column B \(phone\): .*last digits are lost/),
    expect.stringMatching(/^Row 4, column A \(username\): .*missing/),
    expect.stringMatching(/^Row 5, column C \(status\): .*ambiguous/),
    expect.stringMatching(/^Row 6, column C \(status\): .*neither/),
  ]);
  expect(warnings[0]).toContain('D (shoe)');
});

test.each([
  ['no header', 'li,李娜', '"username"'],
  ['a repeated header', 'username,email,Email\na,b,c', 'column C (Email)'],
  ['an open quote', 'username,name\na,b\nc,"d\ne,f', 'line 3, column 2'],
  ['a cut workbook', workbook({ S: [['username'], ['a']] }).subarray(0, 200), 'not a readable'],
  ['a web page', '<html><table><tr><td>username', 'HTML or XML'],
  ['an endless row', `username\n${'a'.repeat(70_000)}`, 'longer than 64 KB'],
  ['an old workbook', Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'Save it as .xlsx'],
])('refuses %s', (_title, file, message) => {
  expect(() => read(file)).toThrow(message);
});

test('refuses a workbook that unzips to too much, whatever size it declares', () => {
  const bomb = workbook({ S: [['username']] }, ' '.repeat(101 * 2 ** 20));
  expect(() => read(bomb)).toThrow('too large');
  bomb.writeUInt32LE(10, bomb.indexOf('xl/worksheets/s0.xml') - 8);
  expect(() => read(bomb)).toThrow('too large');
});
