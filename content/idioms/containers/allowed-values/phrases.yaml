- id: all-allowed
  label: Every pick is allowed
  holes: { allowed: 'set[str]', picks: 'list[str]' }
  code:
    python: allowed.issuperset(picks)
    clojure: (every? allowed picks)

- id: no-repeats
  label: No pick is repeated
  holes: { picks: 'list[str]' }
  code:
    python: len(set(picks)) == len(picks)
    clojure: (or (empty? picks) (apply distinct? picks))
