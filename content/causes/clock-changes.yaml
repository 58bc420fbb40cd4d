title: A day is not always 24 hours
harm: 1
text: >
  When the clocks change, one hour is skipped or repeated. Python's `timedelta` moves the time on the clock, and can
  land on a time that never happened. A `Duration` on the JVM, in Go or in Rust measures elapsed time, and their
  calendar methods move a skipped time out of the gap.
when: the time falls in the hour that the clocks skip
condition: { text: 'T0[12]:' }
