- id: all-allowed
  label: Every pick is allowed
  holes: { allowed: 'set[str]', picks: 'list[str]' }
  code:
    python: allowed.issuperset(picks)
    clojure: (every? allowed picks)
    java: allowed.containsAll(picks)
    typescript: picks.every((pick) => allowed.has(pick))
    rust: picks.iter().all(|pick| allowed.contains(pick))
    ruby: picks.all? { INGREDIENTS.include?(it) }

- id: no-repeats
  label: No pick is repeated
  holes: { picks: 'list[str]' }
  code:
    python: len(set(picks)) == len(picks)
    clojure: (or (empty? picks) (apply distinct? picks))
    java: Set.copyOf(picks).size() == picks.size()
    typescript: new Set(picks).size === picks.length
    rust: |
      use std::collections::HashSet;
      picks.iter().collect::<HashSet<_>>().len() == picks.len()
    ruby: picks.uniq == picks
