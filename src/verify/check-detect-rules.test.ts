import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { detectRuleSchema } from '../catalog/detect-rule.ts';
import { checkDetectRules } from './check-detect-rules.ts';

async function faults(rule, program = '', traps = [{ from: 'python' }]) {
  const card = { id: 'card', detect: [detectRuleSchema.parse(rule)], snippets: { python: { program } }, traps };
  return (await checkDetectRules([card])).map(({ message }) => message);
}

// Each row is a pattern or a rule, what it must find, and what it must skip.
const examples = [
  [
    'functools.lru_cache',
    ['from functools import lru_cache as c\n@c(1)\ndef f(): pass', 'import functools as f; f.lru_cache'],
    ['from mine import lru_cache; lru_cache(f)', '"functools.lru_cache"  # functools.lru_cache'],
  ],
  ['heapq.$_', ['from heapq import heappush; heappush(h, 1)', 'heapq.merge(a)'], ['heapq = 1; heapq.merge(a)']],
  ['math.sqrt($X)', ['from math import *\nsqrt(2)'], ['sqrt(2)']],
  [
    'round($X)',
    ['round(x)', 'class A:\n  def round(self): return round(1)'],
    ['round(x, 2)', 'def f(round): round(x)', 'round(*xs)'],
  ],
  [
    '$D.get($K, $V)',
    ['d.get(k, 0)', '[*a.get(k, 0)]', 'f"{d.get(k, 0)}"'],
    [
      'requests.get(u, p)',
      'import web; web.get(u, p)',
      's = requests.Session(); s.get(u, p)',
      'd.get(k)',
      'self.get(a, b)',
    ],
  ],
  ['$T.join()', ['t = threading.Thread(); t.join()'], ['",".join(xs)']],
  ['sorted(..., key=$K)', ['sorted(xs, reverse=True, key=f)'], ['sorted(xs)']],
  ['$F(..., $NAME=$V)', ['f(1, a=2)'], ['f(1)', 'f(**d)']],
  ['$F(..., *$XS, ...)', ['f(1, *xs, a=2)'], ['f(xs)']],
  ['$F(..., **$D)', ['f(a=1, **d)'], ['f(*d)']],
  ['{..., **$D, ...}', ['{"a": 1, **d}'], ['{"a": 1}']],
  ['[..., *$XS, ...]', ['[1, *xs]'], ['[1, xs]']],
  ['$X is None', ['a.b is None'], ['a is not None']],
  ['$X not in $XS', ['a not  in b'], ['a in b']],
  ['($X := $V)', ['if (n := len(a)) > 1: pass'], ['n = 1']],
  ['$XS[-1]', ['a[-1]', 'a[-1] = 2'], ['a[1]']],
  ['$XS[::-1]', ['a[::-1]'], ['a[:-1]']],
  ['$XS[...:...]', ['a[:]', 'a[1:]', 'a[1:2]'], ['a[1]']],
  ['$D[$K]', ['d[k]'], ['d[k] = 1', 'x: list[int]', 'd[1:]', 'del d[k]', 'T = Dict[str, int]']],
  ['$T | None', ['def f(x: int | None): pass'], ['a | b']],
  ['list[$T]', ['x: list[int] = []'], ['x: set[int]']],
  ['$A, *$REST = $V', ['a, *b = xs'], ['a, b = xs']],
  ['$A, $B = $B, $A', ['x[i], y = y, x[i]'], ['x, y = y, z']],
  ['$X: $T = $V', ['x: int = 1'], ['x = 1']],
  ['del $D[$K]', ['del a, d[k]'], ['del d']],
  ['(...,)', ['(1, 2)', 'x = 1, 2'], ['(1)', 'a, b = c']],
  ['{...}', ['{1}'], ['{}', '{1: 2}']],
  ['{...: ...}', ['{1: 2, 3: 4}', '{}'], ['{1}']],
  ['"..."', ['x = "a"'], ['"A docstring."', 'x = b"a"']],
  ['f"..."', ['f"{a} b"'], ['x = "a"']],
  ['f"{$X!r}"', ['f"a {b} {c!r:>5}"'], ['f"{c}"']],
  ['f"{$X=}"', ['f"{c=}"'], ['f"{c}"']],
  ['f"{$X:.2f}"', ['f"{c:.2f} each"'], ['f"{c:.3f}"']],
  ['[$E for $X in $XS if $C]', ['[a for a in b if a]'], ['[a for a in b]', '{a for a in b if a}']],
  ['{$K: $V for $X in $XS}', ['{a: b for a, b in c}'], ['{a for a in c}']],
  ['any($E for $X in $XS)', ['any(a for a in b if c)'], ['any(b)']],
  ['raise $E from $CAUSE', ['raise A from b'], ['raise A']],
  ['raise', ['raise'], ['raise A']],
  ['yield from $XS', ['yield from a'], ['yield a']],
  ['assert ...', ['assert a, b'], ['pass']],
  ['import $M as $N', ['import a, b.c as d'], ['import a']],
  ['from $M import ...', ['from . import a, b'], ['import a']],
  ['while True', ['while True:\n  pass'], ['while a: pass']],
  ['for $K, $V in $D.items()', ['for (k, v) in d.items(): pass'], ['for k in d.items(): pass']],
  ['with open(...) as $F', ['with a, open(p) as f: pass'], ['with a as f: pass']],
  ['async with $R', ['async with a as b: pass'], ['with a: pass']],
  ['match $X', ['match a:\n  case 1: pass'], ['match = 1']],
  ['try', ['try: pass\nfinally: pass'], ['pass']],
  ['elif $C', ['if a: pass\nelif b: pass'], ['if a: pass']],
  ['except $E as $N', ['try: pass\nexcept A as e: pass'], ['try: pass\nexcept A: pass']],
  ['except (...,)', ['try: pass\nexcept (A, B) as e: pass'], ['try: pass\nexcept A: pass']],
  ['finally', ['try: pass\nfinally: pass'], ['try: pass\nexcept: pass']],
  ['case [...]', ['match a:\n  case [x, *y]: pass'], ['match a:\n  case 1: pass']],
  ['case {...}', ['match a:\n  case {"k": v}: pass'], ['match a:\n  case 1: pass']],
  ['case $C(...)', ['match a:\n  case P(x=1): pass'], ['match a:\n  case 1: pass']],
  ['case $P if $GUARD', ['match a:\n  case x if x: pass'], ['match a:\n  case x: pass']],
  ['for ... else', ['for a in b: pass\nelse: pass'], ['for a in b: pass']],
  ['try ... except ValueError', ['try: pass\nexcept A: pass\nexcept ValueError: pass'], ['try: pass\nexcept A: pass']],
  ['def __eq__', ['def __eq__(self, o) -> bool: pass'], ['def eq(self): pass']],
  ['async def $F', ['async def f(): pass'], ['def f(): pass']],
  ['def $F(..., *$ARGS, ...)', ['def f(a, *b: int, c): pass'], ['def f(a, **b): pass', 'def f(a, *, b): pass']],
  ['def $F(..., *, ...)', ['def f(a, *, b): pass'], ['def f(a, *b): pass']],
  ['def $F(...) -> $T', ['def f() -> int: pass'], ['def f(): pass']],
  ['def $F(..., $P, ...):\n  $P.append($X)', ['def f(a, b):\n  pass\n  b.append(1)'], ['def f(a): b.append(1)']],
  ['lambda ...: $E', ['lambda: 1', 'lambda a, b: 1'], ['f(1)']],
  ['class $C', ['class A(B): pass'], ['A()']],
  ['class $C(..., enum.Enum, ...)', ['from enum import Enum\nclass A(str, Enum): pass'], ['class A: pass']],
  ['@dataclasses.dataclass', ['@dataclass(frozen=True)\nclass A: pass'], ['@other\nclass A: pass']],
  ['@$P.setter', ['@x.setter\ndef x(): pass'], ['@x\ndef x(): pass']],
  ['@$D\ndef $F', ['@x\ndef x(): pass'], ['def x(): pass']],
  ['if __name__ == "__main__"', ["if __name__ == '__main__': pass"], ['if name == "__main__": pass']],
  [
    '$L = []\nfor $X in $XS:\n  $L.append($E)',
    ['a = []\nb = 1\nfor x in y:\n  a.append(x)'],
    ['a = []\nfor x in y:\n  b.append(x)'],
  ],
  ['<truth-test>', ['if a and b > 1: pass', 'x = not a.b'], ['if a > 1: pass', 'x = a or b']],
  ['<docstring>', ['def f():\n  "Doc."'], ['x = "a"']],
  [
    '<recursion>',
    ['def f(n): return f(n - 1)', 'class A:\n  def f(self): self.f()'],
    ['def f(n): return g(n)', 'class A:\n  def len(self): len(self)'],
  ],
  ['<closure>', ['def f(a):\n  return lambda: a'], ['def f(a):\n  return lambda a: a']],
  [
    '<loop-closure>',
    ['for i in a: fs.append(lambda: i)', '[lambda: i for i in a]'],
    ['for i in a: fs.append(lambda i=i: i)', 'for i in a: sorted(b, key=lambda x: x[i])'],
  ],
  [
    { match: '$A % $B', where: { $A: 'maybe number' } },
    ['a % b', 'len(a) % 2'],
    ['"%s" % a', 'F = "%s"\nF % a', 'fmt % (a, b)'],
  ],
  [
    { match: 'len($S)', where: { $S: 'str' } },
    [
      'def f(s: str | None): len(s)',
      'for w in t.split(): len(w)',
      'def f(s):\n  s.strip()\n  len(s)',
      'class A:\n  def f(self): self.s = ""\n  def g(self): len(self.s)',
      'def f(s): len(s)\nf("a")',
      'x = 1\nx = "a"\nlen(x)',
    ],
    ['len(s)', 'x = "a"\nx = [1]\nlen(x)'],
  ],
  [{ match: '$A / $B', where: { $A: 'int', $B: 'int' } }, ['n = 0\nn += 1\nn / len(a)'], ['n = 0\nn += price\nn / 2']],
  [
    { match: '$Q.append($X)', where: { $Q: 'collections.deque' } },
    ['q = deque(); q.append(1)'],
    ['q = []; q.append(1)'],
  ],
  [{ match: 'sum($XS)', where: { $XS: 'any of float' } }, ['def f(xs: list[float]): sum(xs)'], ['sum([1])']],
  [
    { match: 're.$_($P, ...)', where: { $P: '/\\(\\?<?[=!]/' } },
    ['P = r"(?<=a)b"\nre.search(P, s)'],
    ['re.search("a", s)'],
  ],
  [{ match: 'f"{$X:$SPEC}"', where: { $SPEC: '/\\.\\d+f$/' } }, ['f"{a:,.2f}"'], ['f"{a:>5}"', 'f"{a}"']],
  [
    { match: ['with $R', 'finally'], inside: '<loop>' },
    ['for a in b:\n  with c: pass'],
    ['with c: pass', 'for a in b:\n  def f():\n    with c: pass'],
  ],
  [{ match: '$X.$A = $V', inside: 'for $X in $XS' }, ['for a in b: a.c = 1'], ['for a in b: d.c = 1']],
  [
    { match: 'def $F', contains: 'yield $X', not: 'def __iter__' },
    ['def f():\n  if a: yield 1'],
    ['def f(): pass', 'def __iter__(s): yield 1'],
  ],
];

test.each(examples)('%j', async (rule, finds, skips) => {
  expect(await faults(Object.assign({ finds, skips }, typeof rule === 'string' ? { match: rule } : rule))).toEqual([]);
});

test('every rule in docs/detect.md compiles', async () => {
  const doc = readFileSync(new URL('../../docs/detect.md', import.meta.url), 'utf8');
  const table = doc.slice(doc.indexOf('| To find'), doc.indexOf('A pattern may span'));
  const patterns = table
    .split('\n')
    .flatMap((row) => [...(row.split(' | ')[1] ?? '').matchAll(/`([^`]+)`/g)].map((m) => m[1]));
  const rules = [...doc.matchAll(/```yaml\n(detect:.*?)```/gs)].flatMap((block) => parse(block[1]).detect);
  expect(patterns.length).toBeGreaterThan(50);
  for (const rule of [...patterns, ...rules]) {
    expect((await faults(rule)).filter((fault) => !fault.includes('matches nothing in python.py'))).toEqual([]);
  }
});

describe('a faulty rule is named, with the fix', () => {
  test.each([
    ['$d.get(', /capitals/],
    ['$X', /alone would match everything/],
    ['<loops>', /not a named form/],
    ['round($X)', /matches nothing in python.py/],
    [{ match: 'len($X)', where: { $X: 'string' } }, /"string" is not a condition/],
    [{ match: 'len($X)', where: { $Y: 'str' } }, /names \$Y/],
    [{ match: 'len($X)', where: { $X: '/(/' } }, /not a JavaScript regular expression/],
    [{ match: 'len($X)', finds: 'abs(a)' }, /does not find/],
    [{ match: 'len($X)', skips: 'len(b)' }, /should skip/],
    [{ match: 'len($X)', finds: 'len(' }, /is not Python/],
    [{ match: 'len($X)', trap: 'sure' }, /card has no trap/],
  ])('%j', async (rule, message) => {
    expect(await faults(rule, 'len(a)', [])).toEqual([expect.stringMatching(message)]);
  });
});
