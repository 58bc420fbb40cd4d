- id: grow
  code:
    python: |
      for size in sizes: …
          sizes.append(…)
    go: |
      for i := 0; i < len(sizes); i++ { …
      	sizes = append(sizes, …)
      }
