title: A verbose pattern loses the spaces in its classes
harm: 1
text: >
  Under `re.VERBOSE`, Python skips spaces and comments everywhere but inside a character class. On the JVM and in
  Rust, `(?x)` skips them there too, so `[a ]` stops matching a space and `[#@]` starts a comment. Write `\x20` and
  `\x23` instead.
when: 'a character class holds a space or a #'
condition: { text: '(?<!\\)\[(\\.|[^\]\\])*[\s#]' }
