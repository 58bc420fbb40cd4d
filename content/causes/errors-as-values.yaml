title: An error that is a value stops nothing
harm: 1
text: >
  An exception that nobody handles ends the program. Go's `error`, Scala's `Left`, an `ex-info` that was never thrown
  and a command's exit status are ordinary values, and the code carries on unless it looks at them.
