import { describe, expect, it } from 'vitest';
import { compareOutputs } from './compare-outputs.ts';

const r = String.raw;

function verdicts(python, language, text, mode?) {
  const sides = [
    { language: 'python', text: python },
    { language, text },
  ];
  return [compareOutputs(sides[0], sides[1], mode).same, compareOutputs(sides[1], sides[0], mode).same];
}

/** For each language: what it prints, what Python prints for the same values, and near misses that Python might. */
const examples = {
  python: [
    ["Counter({'a': 2})", "{'a': 2}", "{'a': 3}"],
    ['deque([1, 2], maxlen=3)', '[1, 2]', '[2, 1]'],
    ["Decimal('1.50')", '1.5', '1.51'],
    ['(1,)', '[1]', '1', '[[1]]'],
    ['9007199254740992', '9007199254740992.0', '9007199254740993'],
    ['1.10.0 at 10:05', '1.10.0 at 10:05', '1.1.0 at 10:05', '1.10.0 at 10:5'],
    ['007', '007', '7'],
    ['a b\nc', 'a b\nc\n', 'a  b\nc', 'a b c', 'a b\nc\n\n', 'a b', 'A b\nc'],
    ['P(a_b=1, ab=1)', 'P(a_b=1, ab=1)', "{'ab': 1, 'other': 2}"],
  ],
  clojure: [
    ['{:b [1 2], :a nil}', "{'a': None, 'b': [1, 2]}", "{'a': False, 'b': [1, 2]}", "{'b': [1, 2]}"],
    ['#{1 3 2}', '{1, 2, 3}', '[1, 2, 3]', '{1, 2}'],
    ['#user.Item{:unit-price 4.5M}', 'Item(unit_price=4.5)', 'Order(unit_price=4.5)', 'Item(price=4.5)'],
    [r`(\a \space "1")`, "['a', ' ', '1']", "['a', ' ', 1]"],
    ['1.0E10 1/3', '10000000000 Fraction(1, 3)', '10000000000 0.3333333333333333'],
    ['nil', 'None', '[]', 'False', '0'],
  ],
  scala: [
    ['Map(\n  "a" -> List("x", "1"),\n  "b" -> List()\n)', "{'a': ['x', '1'], 'b': []}", "{'a': ['x', 1], 'b': []}"],
    ['Map(a -> List(Some(1), None))', "{'a': [1, None]}", "{'a': [[1], None]}"],
    ['List(a, , b c)', "['a', '', 'b c']", "['a', 'b c']"],
    ['User(Ada,36)', "User(name='Ada', age=36)", "User(age=36, name='Ada')", "{1: 'Ada', 2: 36}"],
    ['Right(3)', 'Right(value=3)', '3', 'Left(value=3)'],
  ],
  go: [
    ['{\n  "a": [\n    1,\n    "x"\n  ]\n}', "{'a': [1, 'x']}", "{'a': ['x', 1]}", "{'a': [1]}", "{'b': [1, 'x']}"],
    ['map[a:[1 2] b:[]]', "{'b': [], 'a': [1, 2]}", "{'a': [1], 'b': [2]}"],
    ['map[a:{} b:{}]', "{'b', 'a'}", "{'a'}"],
    ['&{Name:Ada Lovelace Age:36}', "User(name='Ada Lovelace', age=36)", "User(name='Ada', age=36)"],
    ['["a b" ""] <nil>', "['a b', ''] None", "['a', 'b'] None"],
  ],
  ruby: [
    ['{a: 1, "b" => :c, "x y": nil}', "{'a': 1, 'b': 'c', 'x y': None}", "{'a': '1', 'b': 'c', 'x y': None}"],
    ['[Set[1, 2], #<Set: {3}>]', '[{2, 1}, {3}]', '[{1}, {2, 3}]'],
    ['#<data Point\n x=1,\n y="é">', "Point(x=1, y='é')", "Point(x=1, y='e')", "Size(x=1, y='é')"],
    ['#<struct a=1>', 'Row(a=1)', 'Row(b=1)'],
    ['(1/3) 0.3e0', "Fraction(1, 3) Decimal('0.3')", 'Fraction(1, 4) 0.3'],
  ],
  'common-lisp': [
    ['(A :B "C" T)', "['a', 'b', 'C', True]", "['a', 'b', 'c', True]", "['a', 'b', 'C', 1]"],
    ['ADA', 'ADA', 'ada'],
    ['(NIL NIL NIL)', '[None, False, []]', '[None, True, []]', '[None, 0, []]', "[None, '', []]", '[None, None, [[]]]'],
    ['((A . 1) (B 2 3))', "{'b': [2, 3], 'a': 1}", "{'a': [1], 'b': [2, 3]}", "{'a': 1, 'b': [3, 2]}"],
    ['((A . 1) (A . 2))', "[('a', 1), ('a', 2)]", "{'a': 1}", "{'a': 2}"],
    ['(:X 1 :Y 2)', "{'y': 2, 'x': 1}", "{'x': 2, 'y': 1}"],
    ['(1 2 . 3)', '(1 2 . 3)', '[1, 2, 3]'],
    [
      '#S(LINE-ITEM :UNIT-PRICE 1.5d0\n   :TAGS #(#\\a))',
      "LineItem(unit_price=1.5, tags=['a'])",
      "LineItem(unit_price=1.5, tags=['A'])",
    ],
    ['1.0d-5', '1e-05', '1e5'],
  ],
  typescript: [
    ["{ a: [ 1n, undefined ], 'b c': `'\"` }", r`{'a': [1, None], 'b c': '\'"'}`, "{'a': [1], 'b c': ''}"],
    ['[\n   1,  2,\n  10\n]', '[1, 2, 10]', '[1, 210]'],
    ['Map(2) { 1 => Set(1) { 2 }, 3 => Set(0) {} }', '{3: set(), 1: {2}}', '{1: set(), 3: {2}}'],
    ["[Object: null prototype] { '1': 2 }", "{'1': 2}", '{1: 2}'],
    ['Point { x: 1 }', 'Point(x=1)', 'Size(x=1)'],
    ['{ unitPrice: 1 }', 'Item(unit_price=1)', 'Item(unit_price=1, count=0)'],
  ],
  rust: [
    ['{"a": Some((1, \'b\')), "c": None}', "{'a': (1, 'b'), 'c': None}", "{'a': ('b', 1), 'c': None}"],
    ['Point {\n    x: 1.0,\n    tags: [\n        "a",\n    ],\n}', "Point(x=1, tags=['a'])", "Point(x=1, tags='a')"],
    ['Ok(3)', 'Ok(value=3)', '3', 'Err(value=3)'],
    [r`"\u{301}"`, r`'\u0301'`, r`'\u0300'`],
  ],
  java: [
    ['{a=[1, 2], b=null}', "{'a': [1, 2], 'b': None}", "{'a': [2, 1], 'b': None}"],
    ['User[name=Lovelace, Ada, age=36]', "User(name='Lovelace, Ada', age=36)", "User(name='Lovelace', age=36)"],
    ['Optional[3] Optional.empty', '3 None', '[3] None'],
  ],
  elixir: [
    ['%{:a => MapSet.new([1]), "b" => {1, nil}}', "{'a': {1}, 'b': (1, None)}", "{'a': {1}, 'b': (1,)}"],
    ['[a: 1, b: 2]', "[('a', 1), ('b', 2)]", "[('b', 2), ('a', 1)]", '[1, 2]'],
    ['[a: 1, b: 2]', "{'b': 2, 'a': 1}", "{'a': 1}"],
    ['%Shop.Item{\n  sku: "tea"\n}', "Item(sku='tea')", "Shop(sku='tea')"],
    ['~c"ab"', '~c"ab"', '[97, 98]'],
  ],
  erlang: [
    ['#{a => <<"é"/utf8>>,\n  \'B\' => undefined}', "{'a': 'é', 'B': None}", "{'a': 'é', 'b': None}"],
    ['{point,1,2}', 'Point(x=1, y=2)', 'Size(x=1, y=2)', '(1, 2)'],
    ['[{ok,<<>>}]', "[('ok', '')]", "[('error', '')]"],
  ],
  haskell: [
    ['fromList [("a",Just (-1)),("b",Nothing)]', "{'b': None, 'a': -1}", "{'a': 1, 'b': None}"],
    ['fromList [(1,2)]', '{(1, 2)}', '{1, 2}'],
    [r`User {name = "caf\233\&1", admin = True}`, "User(name='café1', admin=True)", "User(name='café', admin=True)"],
    ['Just now', 'Just now', 'now'],
  ],
  fsharp: [
    ['map [("a", [|1L; 2L|]); ("b", [||])]', "{'a': [1, 2], 'b': []}", "{'a': [1], 'b': [2]}"],
    ['[{ X = Some -1\n   Y = Some (1, 2) }]', '[P(x=-1, y=(1, 2))]', '[P(x=-1, y=(2, 1))]'],
    ['set [1.5M]', '{1.5}', '{1}'],
    ['5s', '5s', '5'],
  ],
};

describe.each(Object.entries(examples))('%s', (language, rows) => {
  it.each(rows)('reads %j', (text, same, ...misses) => {
    expect(verdicts(same, language, text)).toEqual([true, true]);
    for (const miss of misses) expect([miss, ...verdicts(miss, language, text)]).toEqual([miss, false, false]);
  });
});

it('matches two kinds of list that are each used as a map', () => {
  const plist = { language: 'common-lisp', text: '(:A 1 :B 2)' };
  expect(compareOutputs(plist, { language: 'elixir', text: '[a: 1, b: 2]' }).same).toBe(true);
  expect(compareOutputs(plist, { language: 'elixir', text: '[a: 2, b: 1]' }).same).toBe(false);
});

it('overlooks only the final newline in exact mode', () => {
  expect(verdicts('1.50\n', 'go', '1.50', 'exact')).toEqual([true, true]);
  expect(verdicts('1.50', 'go', '1.5', 'exact')).toEqual([false, false]);
  expect(verdicts('True', 'go', 'true', 'exact')).toEqual([false, false]);
});

it('points at the first values that differ', () => {
  const [python, clojure] = ["ok\n{'a': [1, 25]}", 'ok\n{:a (1 26)}'];
  const { left, right } = compareOutputs({ language: 'python', text: python }, { language: 'clojure', text: clojure });
  expect([python.slice(left.start, left.end), clojure.slice(right.start, right.end)]).toEqual(['25', '26']);
});
