import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { decodeText, fileBytes } from '../../server/import/decode-text.js';
import { parseData } from '../../server/import/parse-data.js';

const samples = {
  gbk: ['张三', '用户名,姓名', '系统管理', '李娜', '谢伟', 'CRM系统', '欧阳锋,诸葛亮', '系統管理'],
  big5: ['張三', '帳號,姓名', '系統管理', '陳怡君', '許功蓋', '首頁', 'CRM系統', '林志豪'],
  'windows-1252': ['José', 'Müller', 'Gonçalves', 'Configuração', 'Größe', 'École', 'it’s 5 €'],
};

describe('decodeText', () => {
  for (const [encoding, texts] of Object.entries(samples)) {
    test.each(texts)(`detects ${encoding} from %s alone`, (word) => {
      const text = `name: ${word}\n`;
      expect(decodeText(iconv.encode(text, encoding))).toBe(text);
    });
  }

  test.each(['utf-8', 'utf-16le', 'utf-16be'])('reads %s with and without a mark', (encoding) => {
    for (const addBOM of [true, false]) {
      expect(decodeText(iconv.encode('a,一\r\né,😀', encoding, { addBOM }))).toBe('a,一\né,😀');
    }
  });

  test.each(['Иван Петров', 'Łukasz Żółć', 'Γιώργος', '20°C ±½'])('keeps UTF-8 %s', (text) => {
    expect(decodeText(Buffer.from(text))).toBe(text);
  });

  test.each([
    ['windows-1251', 'Иван Петров, Мария Соколова, отдел продаж'],
    ['shift_jis', 'ユーザー管理、システムの設定とメニューの一覧'],
    ['big5', '磋'],
    ['euc-kr', '김민준,이서연,박지훈'],
  ])('asks for the option rather than misread %s', (encoding, text) => {
    const bytes = iconv.encode(text, encoding);
    expect(() => decodeText(bytes)).toThrow('"encoding" option');
    expect(decodeText(bytes, { encoding })).toBe(text);
  });

  test('names the place of a damaged byte', () => {
    const bytes = Buffer.concat([Buffer.from('系统管理\n用户'), Buffer.of(0xff)]);
    expect(() => decodeText(bytes)).toThrow('line 2, column 3');
  });

  test('refuses what is not a file', () => {
    expect(() => fileBytes({})).toThrow('one of');
    expect(() => fileBytes({ text: '', base64: '' })).toThrow('one of');
    expect(() => fileBytes({ base64: '{"a": 1}' })).toThrow('not base64');
    expect(() => decodeText(Buffer.alloc(64))).toThrow('not a text file');
    expect(() => decodeText(Buffer.from('a'), { encoding: 'klingon' })).toThrow('klingon');
  });
});

describe('parseData', () => {
  test.each([
    '{"id": 1234567890123456789, "n": [1.5, null]}',
    '// ids\n{"id": 1234567890123456789, /* more */ "n": [1.5, null,],}',
    '---\nid: 1234567890123456789\nn: [1.5, ~]\n',
    '{id: 1234567890123456789, n: [1.5, null]}',
  ])('keeps long ids in %j', (text) => {
    expect(parseData(text)).toEqual({ id: '1234567890123456789', n: [1.5, null] });
  });

  test('merges anchors and keeps phone numbers', () => {
    expect(parseData('a: &a {x: 1, y: 1}\nb: {y: +8613800000000, <<: *a}')).toEqual({
      a: { x: 1, y: 1 },
      b: { x: 1, y: '+8613800000000' },
    });
  });

  const bomb = Array.from({ length: 12 }, (_, i) =>
    i === 0 ? 'a0: &a0 [x]' : `a${i}: &a${i} [${Array(9).fill(`*a${i - 1}`)}]`,
  ).join('\n');

  test.each([
    ['{\n  "a": 1\n  "b": 2}', 'line 3, column 3: comma expected'],
    ['a: 1\nb: [1\nc: 2', 'line 3, column 1'],
    ['{"a": 1,\n"a": 2}', 'Duplicate key "a" at line 2, column 1'],
    ['a: 1\na: 2', 'Duplicate key "a" at line 2, column 1'],
    ['{"\\u005f_proto__": {}}', '__proto__'],
    ['__proto__: {a: 1}', '__proto__'],
    ['a: &a [*a]', 'nested too deeply'],
    ['a: *b', 'no anchor'],
    ['a: 1\n---\nb: 2', 'second YAML document'],
    [' \n', 'empty'],
  ])('refuses %j', (text, message) => {
    expect(() => parseData(text)).toThrow(message);
  });

  test('refuses bombs', () => {
    expect(() => parseData(bomb)).toThrow('aliases expand');
    expect(() => parseData('['.repeat(1e6))).toThrow('nested too deeply');
    expect(() => parseData(`a: ${'['.repeat(1e6)}`)).toThrow('nested too deeply');
  });
});
