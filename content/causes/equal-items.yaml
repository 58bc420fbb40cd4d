title: Equal items may count as one
harm: 1
text: >
  Mapping a Scala `Set` or `Map` builds another, so equal results merge before they are counted or added. Scala's
  `combinations` and `permutations` skip repeats too, where Python's go by position and keep them all.
