- id: set-as-key
  code:
    python: '{frozenset({"Bern", "Zug"}): 120}'
    clojure: '{#{"Bern" "Zug"} 120}'
    scala: Map(Set("Bern", "Zug") -> 120)
    go: |
      func between(a, b string) [2]string {
        return [2]string{min(a, b), max(a, b)}
      }
      … map[[2]string]int{between("Bern", "Zug"): 120}
    java: Map.of(Set.of("Bern", "Zug"), 120)
    typescript: JSON.stringify([...new Set(towns)].toSorted())
    rust: HashMap::from([(BTreeSet::from(["Bern", "Zug"]), 120)])
    ruby: |
      { Set["Bern", "Zug"].freeze => 120 }
