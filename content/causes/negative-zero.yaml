title: A zero can keep its minus sign
harm: 3
text: >
  Floats have both `0.0` and `-0.0`, which are equal but print differently. Rounding a small negative number keeps
  the sign in float arithmetic, and loses it on the way through an integer or a `BigDecimal`.
when: the result is zero and the input was negative
condition: { all: [{ any: [negative, { text: '^-' }] }, { result: '(?<![\d.])-?0(\.0+)?(?![\d.])' }] }
