title: Text is counted in UTF-16 units
harm: 1
text: >
  On the JVM and in JavaScript, lengths, indexes and ordering go by 16-bit units, and an emoji takes two. Python and
  Ruby count whole characters. Accented letters pass every test, and then the first emoji is counted twice or cut in
  half.
when: the text has a character beyond U+FFFF, such as an emoji
condition: { text: '[\u{10000}-\u{10FFFF}]' }
