title: Date patterns do not carry over
harm: 1
text: >
  Python and Ruby describe a date with percent codes, the JVM with repeated letters, and Go with one sample date. Codes
  that look alike differ: the JVM's `YYYY` is the year of the week, and its `dd` insists on two digits. Ready-made
  formats differ too, over zeros, fractions and the name of UTC.
when: the time is in UTC, or has a fraction of a second
condition: { text: 'Z$|[-+]00:00$|\.\d*[-+]' }
