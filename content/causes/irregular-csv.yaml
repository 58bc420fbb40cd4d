title: CSV readers disagree on irregular rows
harm: 2
text: >
  Python's `DictReader` skips a blank line, fills a short row with `None` and keeps a stray quote as text. Other
  readers take the blank line for a row, leave the key out or refuse the file. Files edited by hand have all three.
when: a line is blank, a row is short or long, or a quote is out of place
condition:
  any:
    - { text: '(^|\n)\r?\n' }
    - { result: '\bNone\b' }
    - { text: '^(?!("([^"]|"")*"|[^",\n]*)((,|\r?\n)("([^"]|"")*"|[^",\n]*))*$)' }
