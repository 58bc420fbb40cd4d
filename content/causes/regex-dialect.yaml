title: Regex syntax differs between engines
harm: 2
text: >
  The JVM and JavaScript spell named groups without the `P`. The JVM and Rust nest `[` inside a class, refuse a bare
  `{`, and under `(?x)` drop spaces even inside a class. Go and Rust read `[[:digit:]]` as a named class, where Python
  sees a list of characters.
when: the pattern has (?P, a bare brace, [ or && in a class, or a space in a class under (?x)
condition:
  any:
    - { text: '\(\?P[<=]|(?<![\\pPN])\{(?!\d)' }
    - { text: '(?<!\\)\[(\\.|[^\]\\])*(\[|&&)' }
    - { text: '\(\?[a-z]*x[^]*(?<!\\)\[(\\.|[^\]\\])*[\s#]' }
