- id: evict
  code:
    python: |
      cache.move_to_end(page)
      if len(cache) > 2:
          cache.popitem(last=False)
    clojure: |
      (def cache (java.util.LinkedHashMap. 16 0.75 true)) …
      (when (> (count cache) 2) (.pollFirstEntry cache))
    scala: |
      cache -= page
      cache(page) = …
      if cache.size > 2 then cache -= cache.keys.head
    go: |
      order.MoveToBack(e) …
      if order.Len() > 2 {
        delete(cache, order.Remove(order.Front()).(string))
      }
