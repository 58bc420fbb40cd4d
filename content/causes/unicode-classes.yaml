title: Marks and unusual digits fall in different classes
harm: 2
text: >
  Even with Unicode turned on, languages sort some characters differently. Python counts `²` as a digit and a
  combining accent as no part of a word, and Rust's `\w` and the JVM's `(?U)\w` do the opposite. Scripts such as Hindi
  write their vowels as marks, so ordinary words are affected.
when: the text has a combining mark, or a digit such as ²
condition: { text: '[\p{M}\p{No}]' }
