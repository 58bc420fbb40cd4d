title: Regex syntax differs between engines
harm: 2
text: >
  The JVM spells named groups without the `P`, nests `[` inside a class, refuses a bare `{`, and under `(?x)` drops
  spaces even inside a class. Go reads `[[:digit:]]` as a named class, where Python sees a list of characters. A
  pattern copied across may be refused, or quietly match something else.
when: the pattern has (?P, a bare brace, [ or && in a class, or a space in a class under (?x)
condition:
  any:
    - { text: '\(\?P[<=]|(?<![\\pPN])\{(?!\d)' }
    - { text: '(?<!\\)\[(\\.|[^\]\\])*(\[|&&)' }
    - { text: '\(\?[a-z]*x[^]*(?<!\\)\[(\\.|[^\]\\])*[\s#]' }
