title: Floats are printed in different forms
harm: 2
text: >
  Languages switch to an exponent at different sizes and spell it differently: Python prints `10000000.0` where the
  JVM prints `1.0E7`. Go, Rust's `{}` and JavaScript drop the `.0` of a whole number. Give an explicit format
  wherever another program reads the text.
when: a float is whole, very large or very small
condition: { any: [{ above: 1000000 }, { below: 0.001 }, { result: '\d\.0(?!\d)' }] }
