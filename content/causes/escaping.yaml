title: Encoders escape different characters
harm: 2
text: >
  JSON, HTML and URLs each allow several spellings of one text. Go's JSON escapes `<`, `>` and `&`, Python's escapes
  everything outside ASCII, and form encoding writes a space as `+`. Decoders do not mind, but signatures, cache
  keys and golden files do.
when: the text holds punctuation, a space or a character outside ASCII
condition: { text: '[^A-Za-z0-9]' }
