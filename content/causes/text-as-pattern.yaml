title: Plain text is read as a pattern
harm: 1
text: >
  The JVM's `split`, `replaceFirst` and `replaceAll` take a regular expression even when it looks like plain text.
  In a replacement, `$` and the backslash refer to groups, in a way that each language spells differently. Quote
  text that comes from data.
when: the text holds a character that is special in a pattern
condition: { text: '[\\^$.*+?()\[\]{}|]' }
