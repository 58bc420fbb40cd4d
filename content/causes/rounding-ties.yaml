title: Halves are rounded in different directions
harm: 1
text: >
  Python sends an exact half to the even neighbour, the JVM's `round` and JavaScript's send it up, and Go, Rust and
  Ruby send it away from zero. With decimals, some round the stored binary value and others the digits that it prints
  as, so `2.675` may go either way. JavaScript's `toFixed` sends an exact half away from zero, where formatting in
  Python, Go and Rust picks the even digit.
when: a number ends in a 5 just past the last place kept
# With an exponent, the last place kept can lie before the decimal point.
# A byte count is divided first, so its half shows only in the result.
condition: { any: [half, { result: '\.2 [KMG]iB' }, { all: [{ above: 1000 }, { result: '[02468]e\+' }] }] }
