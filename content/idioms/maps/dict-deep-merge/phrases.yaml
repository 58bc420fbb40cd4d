- id: recursive
  code:
    python: |
      def deep_merge(a, b): …
          return a | {k: deep_merge(a.get(k), v) for k, v in b.items()}
    clojure: |
      (defn deep-merge [a b]
        (if (and (map? a) (map? b)) (merge-with deep-merge a b) b))
    scala: |
      def deepMerge(a: Any, b: Any): Any = (a, b) match …
          a ++ b.transform((k, v) => a.get(k).fold(v)(deepMerge(_, v)))
        case _ => b
    go: |
      for key, value := range src { …
        if fromTree && intoTree {
          mergeInto(into, from)
        } else { dst[key] = value }
      }
