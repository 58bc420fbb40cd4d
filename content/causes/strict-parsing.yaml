title: One parser is stricter than another
harm: 2
text: >
  Parsers of dates, JSON, CSV and URLs agree on well-formed text and part ways on the rest. One takes `9/3/2025` for
  a two-digit day, or a stray quote in a field, and another refuses it. Data that has loaded for years may stop
  loading, or the other way round.
when: only one side accepts the text
condition: { any: [reference-fails, other-fails] }
