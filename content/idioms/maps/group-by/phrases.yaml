- id: by-field
  label: By a field
  holes: { people: 'list[Person{name: str, city: str}]' }
  code:
    python: |
      from collections import defaultdict
      groups = defaultdict(list)
      for p in people:
          groups[p.city].append(p)
      => groups
    clojure: (group-by :city people)
    scala: people.groupBy(_.city)
    go: |
      groups := map[string][]Person{}
      for _, p := range people {
        groups[p.City] = append(groups[p.City], p)
      }
      => groups
    java: people.stream().collect(Collectors.groupingBy(Person::city))
    typescript: Map.groupBy(people, (p) => p.city)
    rust: |
      use std::collections::HashMap;
      let mut groups: HashMap<_, Vec<_>> = HashMap::new();
      for p in &people { groups.entry(&p.city).or_default().push(p); }
      => groups
    ruby: words.group_by(&:size)
    elixir: Enum.group_by(words, &String.length/1)
    erlang: maps:groups_from_list(fun string:length/1, Words)
    fsharp: words |> List.groupBy String.length |> Map

- id: by-length
  label: By a computed key
  holes: { words: 'list[str]' }
  code:
    python: |
      from collections import defaultdict
      groups = defaultdict(list)
      for w in words:
          groups[len(w)].append(w)
      => groups
    clojure: (group-by count words)
    scala: words.groupBy(_.length)
    go: |
      groups := map[int][]string{}
      for _, w := range words {
        groups[len(w)] = append(groups[len(w)], w)
      }
      => groups
    java: words.stream().collect(Collectors.groupingBy(String::length))
    typescript: Map.groupBy(words, (w) => w.length)
    rust: |
      use std::collections::HashMap;
      let mut groups: HashMap<_, Vec<_>> = HashMap::new();
      for w in &words { groups.entry(w.len()).or_default().push(w); }
      => groups
    ruby: words.group_by(&:size)
  differs:
    - { in: [clojure, scala], cause: utf16-units, when: 'a word has a character beyond U+FFFF, such as an emoji' }
    - { in: go, cause: utf8-bytes, when: a word has a character outside ASCII }
    - { in: [java, typescript], cause: utf16-units, when: 'a word has a character beyond U+FFFF, such as an emoji' }
    - { in: [rust], cause: utf8-bytes, when: a word has a character outside ASCII }
  exact:
    clojure: '(group-by #(.codePointCount % 0 (count %)) words)'
    scala: words.groupBy(w => w.codePointCount(0, w.length))
    go: |
      import "unicode/utf8"
      groups := map[int][]string{}
      for _, w := range words {
        n := utf8.RuneCountInString(w)
        groups[n] = append(groups[n], w)
      }
      => groups
    java: |
      words.stream().collect(
          Collectors.groupingBy(w -> w.codePointCount(0, w.length())))
    typescript: Map.groupBy(words, (w) => [...w].length)
    rust: |
      use std::collections::HashMap;
      let mut groups: HashMap<_, Vec<_>> = HashMap::new();
      for w in &words {
          groups.entry(w.chars().count()).or_default().push(w);
      }
      => groups
