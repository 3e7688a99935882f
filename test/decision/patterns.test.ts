import { describe, expect, it } from 'vitest';
import { matchingRules } from '../../server/decision/matching-rules.js';
import { parsePattern, PatternError, patternShape } from '../../server/decision/pattern.js';
import { readPath } from '../../server/decision/request-path.js';
import { application, policyOf, rule } from './sample-records.js';

const ranked = (rules, method, path) =>
  matchingRules(policyOf(...rules), application(), method, path).exact.map(({ id }) => id);
const matches = (pattern, path) => ranked([rule(`GET ${pattern}`)], 'GET', path).length === 1;

describe('patterns', () => {
  it.each([
    ['/', ['/'], ['/a']],
    ['/orders/', ['/orders', '/orders/'], ['/orders/1', '/order', '/Orders']],
    ['/orders/*', ['/orders/1'], ['/orders', '/orders/', '/orders/1/2']],
    ['/orders/:id', ['/orders/7'], ['/orders']],
    ['/f?le', ['/file', '/f文le', '/f😀le'], ['/fle', '/fiile']],
    ['/*.csv', ['/a.csv', '/.csv'], ['/axcsv', '/a/b.csv']],
    ['/files/**', ['/files', '/files/a/b'], ['/filesystem']],
    ['/files/{*rest}', ['/files', '/files/a/b'], ['/file']],
    ['/**/edit/**/x', ['/edit/x', '/a/edit/b/edit/c/x'], ['/edit', '/x/edit']],
    ['/{id:\\d+}', ['/12'], ['/12a', '/a12']],
    ['/{kind:cat|dog}s', ['/cats', '/dogs'], ['/cat', '/catdogs']],
    ['/y{year:[0-9]{2}}', ['/y26'], ['/y2026']],
    ['/{id:[^/]+}/x', ['/a/x'], ['/a/b/x']],
    ['/{all:.*}', ['/a'], ['/a/b']],
    ['/jobs/{id}:cancel', ['/jobs/1:cancel'], ['/jobs/1']],
    ['/a+(b)*', ['/a+(b)c'], ['/aabc']],
    ['/客户/a b', ['/%E5%AE%A2%E6%88%B7/a%20b', '/客户/a b'], ['/客户/a+b']],
  ])('%s', (pattern, yes, no) => {
    expect([...yes, ...no].filter((path) => matches(pattern, path))).toEqual(yes);
  });

  it.each([
    ['orders', 'starts with'],
    ['', 'starts with'],
    ['/a//b', 'double slash'],
    ['/a/../b', '".."'],
    ['/a;b', 'semicolon'],
    ['/a\\b', 'backslash'],
    ['/a%20b', '%20'],
    ['/a ', 'spaces'],
    ['/{id', 'never closed'],
    ['/id}', 'without'],
    ['/{}', 'name'],
    ['/{id:}', 'regular expression'],
    ['/{id:(?=a)}', 'RE2'],
    ['/{id:a)|(b}', 'RE2'],
    ['/{a:x{1000}y{1000}z{1000}}', 'too large'],
    ['/x{*rest}', 'whole segment'],
    ['/:id?', 'whole segment'],
    [`/${'a'.repeat(500)}`, 'at most 500'],
  ])('refuses bad pattern %#', (pattern, advice) => {
    expect(() => parsePattern(pattern)).toThrow(PatternError);
    expect(() => parsePattern(pattern)).toThrow(advice);
  });

  it('has one shape whatever the variables are called', () => {
    expect(patternShape('/a/:x/{n:\\d+}/{*r}/')).toBe(patternShape('/a/{id}/{m:\\d+}/{*rest}'));
    const different = ['/a/{id}', '/a/{id:\\d+}', '/a/{*id}', '/a/id', '/A/{id}'];
    expect(new Set(different.map(patternShape)).size).toBe(different.length);
  });

  it('finishes on input that would make a backtracking matcher hang', () => {
    expect(matches(`${'/**/A'.repeat(40)}/b`, '/A'.repeat(4000))).toBe(false);
    expect(matches(`${'/**/A'.repeat(40)}/b`, `${'/A'.repeat(4000)}/B`)).toBe(false);
    expect(matches(`/${'*a'.repeat(40)}b`, `/${'a'.repeat(8000)}`)).toBe(false);
    expect(matches('/{x:(a+)+b}', `/${'a'.repeat(8000)}`)).toBe(false);
  });
});

describe('paths', () => {
  it.each([
    ...['', 'a', '?/a', 'http://host/a', '//', '//a', '/a//b', '/a//', '/./a', '/a/..', '/a/../'],
    ...['/%2e%2E/a', '/.%2e', '/a;b', '/a%3Bb', '/a\\b', '/a%5cb', '/a\n', '/a%00', '/a%7F'],
    ...['/a%C2%85', '/a%2Fb', '/%61', '/%5A', '/%39', '/%', '/%zz', '/%C0%AF', '/%FF', '/%2520'],
    '/\ud800',
  ])('refuses %j', (path) => {
    expect(readPath(path)).toHaveProperty('problem');
  });

  it.each([
    ['/a/?x=//;%#y', ['a']],
    ['/a#b?c', ['a']],
    ['/a%3Fb%23/%40%5B%60%7B%3A', ['a?b#', '@[`{:']],
    ['/100%25', ['100%']],
    ['/.../.a', ['...', '.a']],
  ])('reads %j', (path, segments) => {
    expect(readPath(path)).toMatchObject({ segments });
  });

  it('limits the length', () => {
    expect(readPath(`/${'a'.repeat(8191)}`)).toHaveProperty('segments');
    expect(readPath(`/${'a'.repeat(8192)}`)).toHaveProperty('problem');
  });
});

describe('precedence', () => {
  it('ranks by order, specificity, method, strictness and text, in any insertion order', () => {
    const rules = [
      rule('ANY /**', 'ANONYMOUS', { order: -1 }),
      rule('HEAD /a/b', 'ANONYMOUS'),
      rule('GET /a/b'),
      rule('ANY /a/b', 'DENY'),
      rule('GET /a/b/**'),
      rule('GET /a/b*'),
      rule('GET /a/{z}', 'DENY'),
      rule('GET /a/*'),
      rule('GET /a/{id}'),
      rule('GET /a/:id', 'AUTHENTICATED'),
      rule('GET /a/**/b'),
      rule('GET /a/**'),
      rule('GET /*/b'),
      rule('HEAD /a/b/', 'DENY', { order: 1 }),
    ];
    const ids = rules.map(({ id }) => id);
    expect(ranked(rules, 'HEAD', '/a/b')).toEqual(ids);
    expect(ranked(rules.toReversed(), 'HEAD', '/a/b')).toEqual(ids);
    expect(ranked(rules, 'POST', '/a/b')).toEqual(['ANY /**', 'ANY /a/b']);
  });
});
