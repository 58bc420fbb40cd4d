title: Bounds in the wrong order may be refused
text: >
  Nested calls to `min` and `max` always give an answer, even when the lower bound is above the upper. The `clamp` of
  Java, Rust and Ruby fails instead. Bounds that are computed, such as 0 and the length less one, can cross.
harm: 3
when: the lower bound is above the upper
condition: other-fails
