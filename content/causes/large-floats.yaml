title: A float of a million or more may print with an exponent
harm: 1
text: >
  Go's `fmt.Sprint` and `%v` switch to an exponent at a million, so 2500001 prints as `2.500001e+06`. Python keeps plain
  digits up to 1e16, and JavaScript up to 1e21. Prices, ids and timestamps read from JSON are floats of this size; use
  `strconv.FormatFloat` with `'f'`.
when: a float is a million or more in size
condition: { above: 1000000 }
