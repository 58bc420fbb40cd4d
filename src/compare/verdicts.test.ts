import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { compareOutputs } from './compare-outputs.ts';
import { describeDifference, describeOverlooked } from './describe.ts';

function verdict(left, right) {
  const comparison = compareOutputs(left, right);
  if (!comparison.same) return comparison.cutShort ? 'cut short' : 'different';
  return comparison.overlooked.map(({ kind }) => kind).join() || 'same';
}

const rows = readFileSync(new URL('../../bench/data/verdicts.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n');

it.each(rows.map((row) => JSON.parse(row)))('gives the wanted verdict on $source.text', ({ source, target, want }) => {
  const wanted = {
    different: /^different$/,
    same: /^(?!different|cut short)/,
    'same, and says what it overlooked': /^(?!different|cut short|same)/,
    'different, or same with what it overlooked; never a plain same': /^(?!same)/,
    'says that the output was cut short by the printing': /^cut short$/,
  }[want];
  expect(verdict(source, target)).toMatch(wanted);
  expect(verdict(target, source)).toMatch(wanted);
});

/** What Python printed, what another language printed, and the verdict. */
it.each([
  // Numbers
  ['[1e-05, 0.0001, 10000000.0]', 'clojure', '[1.0E-5 1.0E-4 1.0E7]', 'same'],
  ['1234567.0 1e+25', 'go', '1.234567e+06 1e+25', 'same'],
  ['1.2345678901234568e+20', 'typescript', '123456789012345680000', 'same'],
  ['123456789012345680000', 'clojure', '1.2345678901234568E20', 'different'],
  ['1000000', 'go', '1e+06', 'number-type'],
  ['0.00001', 'clojure', '1.0E-5', 'different'],
  ['3', 'go', '3.0', 'different'],
  ['[2.5]', 'scala', 'List(2.50)', 'different'],
  ['1.50', 'clojure', '1.50M', 'same'],
  ["[Decimal('1.50')]", 'clojure', '[1.5M]', 'number-type'],
  ['[2j]', 'go', '[(0+2i)]', 'same'],
  ['(1+2j)', 'go', '(1-2i)', 'different'],
  // Text
  ['found: True', 'go', 'found: true', 'same'],
  ['None left', 'clojure', 'nil left', 'spelling'],
  ['got 3 items', 'scala', 'got Some(3) items', 'different'],
  ["no key 'a' here", 'go', 'no key "a" here', 'spelling'],
  ['done (3 items)', 'clojure', 'done [3 items]', 'different'],
  ['step (3)', 'go', 'step [3]', 'different'],
  ['[INFO] up', 'clojure', '(INFO) up', 'different'],
  ['2024-01-05 10:30:00', 'scala', '2024-01-05T10:30', 'different'],
  // Bare strings
  ["['a', 'b']", 'scala', 'List(a, b)', 'same'],
  ["['a', 'b']", 'go', '["a" "b"]', 'same'],
  ["['a', 'b']", 'go', '[a b]', 'bare-strings'],
  ["['a', 'b', 'a b']", 'go', '[a b a b]', 'bare-strings'],
  ["['a', '', 'b']", 'clojure', '[a  b]', 'bare-strings'],
  ["['1']", 'scala', 'List(1)', 'bare-strings'],
  ["['1', '2']", 'clojure', '[1 2]', 'different'],
  ["['a', '2']", 'clojure', '[a 2]', 'bare-strings'],
  ["['New York', 'Paris']", 'clojure', '["New" "York" "Paris"]', 'different'],
  ["['New York', 'Paris']", 'go', '["New" "York" "Paris"]', 'different'],
  ["{'New York', 'San Jose'}", 'clojure', '#{San Jose New York}', 'bare-strings'],
  ["{'New York', 'San Jose'}", 'go', 'map[New York:{} San Jose:{}]', 'same'],
  ["{'New York': 'a b', 'San Jose': 'c'}", 'go', 'map[New York:a b San Jose:c]', 'same'],
  ["{'New York': ['a b'], 'Rome': []}", 'clojure', '{New York [a b], Rome []}', 'bare-strings'],
  ["Link(url='http://a', n=1)", 'go', '{http://a 1}', 'same'],
  ["['a\\nb']", 'scala', 'List(a\nb)', 'same'],
  ["['a, b']", 'scala', 'List(Some(a, b))', 'wrapper'],
  // JSON
  ['{"a": [true, null, 1e-07]}', 'go', '{"a":[true,null,1e-7]}', 'same'],
  ['{"a": "\\u00e9"}', 'scala', '{"a":"é"}', 'same'],
  ['[1, 2]', 'clojure', '[1,2]', 'same'],
  ['{\n    "b": 1,\n    "a": 2\n}', 'go', '{\n  "a": 2,\n  "b": 1\n}', 'map-order'],
  ['{"a": "1"}', 'go', '{"a":1}', 'different'],
  ['{"a": "x y"}', 'go', '{"a":"xy"}', 'different'],
  // Dates, enums and records
  ['[datetime.datetime(2024, 1, 5, 10, 30)]', 'scala', 'List(2024-01-05T10:30)', 'same'],
  ['[datetime.datetime(2024, 1, 5, 10, 30)]', 'scala', 'List(2024-01-05T10:31)', 'different'],
  ['[datetime.date(2024, 1, 5)]', 'go', '[2024-01-05 00:00:00 +0000 UTC]', 'time-zone'],
  ['[datetime.date(2024, 1, 5)]', 'go', '[2024-01-05 00:00:00 +0100 CET]', 'different'],
  ['[datetime.date(2024, 1, 5)]', 'typescript', '[ 2024-01-05T00:00:00.000Z ]', 'time-zone'],
  ['[datetime.date(2024, 1, 5)]', 'clojure', '["2024-01-05"]', 'type'],
  ['[<Color.DARK_RED: 1>]', 'scala', 'List(DarkRed)', 'same'],
  ['[<Color.RED: 1>]', 'go', '[1]', 'type'],
  ['[<Color.RED: 1>]', 'clojure', '[:blue]', 'different'],
  ["('boom',)", 'scala', 'Left(boom)', 'different'],
  ["{'value': 3}", 'scala', 'Right(3)', 'different'],
  ['[1, 2]', 'scala', 'Point(1,2)', 'different'],
  ['(1, 2)', 'scala', 'Point(1,2)', 'record-and-sequence'],
  ['None', 'scala', 'Some(None)', 'wrapper'],
  ['False', 'common-lisp', 'NIL', 'several-meanings'],
  // Cut short
  ['[1, 2, 3]', 'clojure', '(1 2 ...)', 'cut short'],
  ['[1, 2]', 'scala', 'LazyList(1, <not computed>)', 'cut short'],
  ['[1, 2, 3]', 'elixir', '[1, 2, ...]', 'cut short'],
  ['[1, 2, 3]', 'fsharp', 'seq [1; 2; ...]', 'cut short'],
  ['[9, 2, 3]', 'clojure', '(1 2 ...)', 'different'],
  ['level: [Info], wait...', 'typescript', 'level: [Info], wait...', 'same'],
])('%j against %s’s %j: %s', (python, language, text, wanted) => {
  const [left, right] = [
    { language: 'python', text: python },
    { language, text },
  ];
  expect([verdict(left, right), verdict(right, left)]).toEqual([wanted, wanted]);
});

it('names what it overlooked, where, and the call that would tell', () => {
  const sides = {
    left: { language: 'python', text: "ok\n3.0 ['a b']\n" },
    right: { language: 'go', text: 'ok\n3 [a b]\n' },
  };
  expect(describeOverlooked(compareOutputs(sides.left, sides.right).overlooked, sides)).toBe(
    "apart from the type of a number (3.0 and 3) on line 2 and what Go’s bare strings may hide ('a b' and a b) on line 2." +
      ' To be sure, print with type(x) in Python, %T in Go and %q in Go.',
  );
});

it('points at the wrong string among bare ones', () => {
  const sides = {
    left: { language: 'python', text: "['New York', 'Paris']" },
    right: { language: 'go', text: '[New York Rome]' },
  };
  expect(describeDifference(compareOutputs(sides.left, sides.right), sides)).toBe(
    "On line 1, Python printed 'Paris' and Go printed Rome.",
  );
});
