title: Changing case is not one letter for one letter
harm: 2
text: >
  Full case mapping turns `ß` into `SS`, gives `İ` a separate dot, and picks the form of sigma that ends a word. Go
  maps each rune alone, and so do the JVM's `equalsIgnoreCase` and its methods on a single `char`.
when: the text has a letter with special case rules, such as ß, İ or Σ
condition: { text: '[ßẞİıΣςﬁ]' }
