title: Each language accepts different text as a number
harm: 2
text: >
  Python's `int` and `float` allow spaces around the number, underscores inside it and the digits of any script.
  Other parsers refuse some of those, and accept forms of their own, such as the JVM's `1d` or Go's hexadecimal
  floats.
when: the text is more than plain ASCII digits with a sign
condition: { text: '[^-0-9.]|\d{10}' }
