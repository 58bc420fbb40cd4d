title: An empty separator has no agreed meaning
harm: 3
text: >
  Python refuses to split on the empty string, and finds it between every two characters when counting or replacing.
  Other languages split into characters, add an empty piece at each end or do nothing at all.
when: the text to look for is empty
condition: empty
