title: Languages disagree on what ends a line
harm: 2
text: >
  Python's `splitlines` breaks at a lone `\r`, a form feed and U+2028 as well as at `\n` and `\r\n`. Most other line
  splitters know fewer, and regex engines draw the line elsewhere again for `.`, `^` and `$`.
when: the text has a line break other than a plain newline
condition: { text: '[\r\f\v\u0085\u2028\u2029]' }
