title: Bytes that are not UTF-8 are refused, replaced or kept
harm: 2
text: >
  Python's `decode` and Rust's `from_utf8` refuse a byte that is not valid UTF-8. The JVM's `String` and JavaScript's
  `TextDecoder` put `�` in its place, and Go keeps it inside the string. Even when asked to replace, decoders disagree
  on how many marks a run of bad bytes becomes.
when: the bytes are not valid UTF-8
condition: { any: [{ above: 128 }, { text: '%[89A-Fa-f]' }] }
