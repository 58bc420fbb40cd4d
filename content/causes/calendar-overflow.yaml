title: A date that does not exist rolls over
harm: 1
text: >
  Asked for 31 February, Python raises, and `java.time` either throws or settles for the month's last day. Go and
  JavaScript carry the extra days into March and say nothing. Given text with a day above 31 or a month above 12,
  JavaScript makes an `Invalid Date`, whose parts are all `NaN`.
when: the day does not exist in that month
condition: { any: [reference-fails, { text: '-(29|30|31)' }] }
