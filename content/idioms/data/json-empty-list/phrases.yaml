- id: start-empty
  label: Start from an empty list
  code:
    python: |
      matches = [name for name in names if …]
      … json.dumps(matches)
    clojure: (->> … (filter …) json/write-str …)
    scala: |
      val matches = ….filter(…)
      … matches.asJson.noSpaces
    go: |
      matches := []string{}
      … json.Marshal(matches)
    rust: serde_json::to_string(&names)?
    typescript: |
      const matches = names.filter(…);
      … JSON.stringify(matches)

- id: filtered
  label: 'Filter, then encode'
  holes: { xs: 'list[int]', limit: int }
  code:
    python: |
      import json
      json.dumps([x for x in xs if x > limit], separators=(",", ":"))
    clojure: |
      (require '[clojure.data.json :as json])
      (json/write-str (filter #(> % limit) xs))
    scala: |
      import io.circe.syntax.*
      xs.filter(_ > limit).asJson.noSpaces
    go: |
      import "encoding/json"
      matches := []int{}
      for _, x := range xs {
        if x > limit { matches = append(matches, x) }
      }
      data, err := json.Marshal(matches)
      text := string(data)
      => text, err
    rust: |
      let matches: Vec<_> = xs.iter().filter(|&&x| x > limit).collect();
      let text = serde_json::to_string(&matches)?;
      => text
    typescript: JSON.stringify(xs.filter((x) => x > limit))
