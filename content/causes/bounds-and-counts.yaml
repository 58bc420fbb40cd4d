title: An argument is an end in one language and a count in another
harm: 1
text: >
  Ranges may include or leave out their end, numbering may start at 0 or 1, and a limit may count cuts or pieces. A
  number copied from the original then lands one off, or means something else altogether.
when: a match lies on the bound
condition: match-at-position
