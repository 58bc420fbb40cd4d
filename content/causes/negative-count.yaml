title: A negative count is an error, or is zero
harm: 2
text: >
  Repeating or padding by a negative amount gives nothing in Python, so `width - len(text)` needs no check. Go, Java
  and JavaScript fail on it. Other calls, in Python too, may refuse a negative count, take it as zero or read it as no
  limit.
when: the count is zero or negative
condition: { any: [negative, zero] }
