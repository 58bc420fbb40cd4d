title: An empty input is a special case
harm: 2
text: >
  Some calls have an answer for no items, such as 0 for a sum or false for `isdigit`. Their counterparts may start
  from the first item and fail, or find that a test holds for all of nothing. Try the empty case first in any port.
when: the input is empty
condition: empty
