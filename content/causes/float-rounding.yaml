title: Floats come out differently in the last digits
harm: 3
text: >
  Each step of floating-point arithmetic rounds, so another order of steps or another maths library can change the
  last digits. Python's `sum` and `statistics` also correct the error as they go, which a plain loop does not.
  Compare such results with a tolerance.
when: rounding error reaches the last digits
# Large numbers that should cancel leave behind an error of their own size.
condition: { any: [last-digits, { all: [{ above: 1000000 }, { result: '^0\.0$' }] }] }
varies: true
