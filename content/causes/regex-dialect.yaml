title: Regex syntax differs between engines
harm: 2
text: >
  Go and Rust have no lookaround or backreferences, so that matching always takes linear time. The JVM spells named
  groups without the `P`, nests `[` inside a class, and under `(?x)` drops spaces even there. A pattern copied
  across may be refused, or quietly match something else.
when: the pattern uses flags, lookaround, backreferences or special groups
condition: { text: '\(\?[^:]|\\[1-9Zz]|\[[^\]]*(\[|&&)|[*+?}]\+|\{,|\$' }
