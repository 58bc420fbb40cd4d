title: Base64 for URLs comes with or without padding
harm: 1
text: >
  Python, Go and the JVM end URL-safe Base64 with `=` until its length is a multiple of four. Node's `base64url` leaves
  that off, as a JWT requires. The texts then compare unequal, and Python's decoder refuses the shorter one.
when: the number of bytes is not a multiple of three
condition: { result: '=' }
