title: Some regex engines leave features out
harm: 3
text: >
  Go and Rust have no lookaround, backreferences or atomic groups, so that matching always takes linear time. Go and
  JavaScript have no verbose mode, and read `{,3}` as plain text. Match the context too and capture the part you want,
  or move the test into code.
when: the pattern has lookaround, a backreference, an atomic group, {,n} or (?x)
condition: { text: '\(\?(<?[=!]|[>#(]|P=|[a-z]*[aux][a-z]*[):])|\\[1-9Z]|(?<!\\)[*+?}]\+|\{,' }
