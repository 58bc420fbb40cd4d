title: Text is counted in UTF-8 bytes
harm: 1
text: >
  A string in Go or Rust is UTF-8, and its length, indexes and slices go by bytes. Anything outside ASCII takes two
  to four, so `é` has length 2 and a slice can cut it in half. Convert to runes or `chars()` to count characters.
when: the text has a character outside ASCII
condition: { text: '[^\x00-\x7F]' }
