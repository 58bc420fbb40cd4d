title: Digits and letters may mean ASCII only
harm: 1
text: >
  In Python 3 and Rust, `\w`, `\d` and `\b` cover every script. On the JVM, in Go and in JavaScript they cover ASCII
  unless you ask for more, so `café` ends at the `f`. Tests such as `isdigit` also differ over characters like `²`.
when: the text has a letter or digit outside ASCII
condition: { text: '(?![\x00-\x7F])[\p{L}\p{N}\p{M}]' }
