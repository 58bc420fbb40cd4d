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
    java: |
      new LinkedHashMap<String, Integer>(16, 0.75f, true) { …
          protected boolean removeEldestEntry(…) { return size() > 2; }
      }
    typescript: |
      cache.delete(page);
      cache.set(page, page.length);
      if (cache.size > 2) {
        const [oldest] = cache.keys();
        cache.delete(oldest);
      }
    rust: |
      cache.shift_remove(page);
      cache.insert(page, page.len());
      if cache.len() > 2 { cache.shift_remove_index(0); }
    ruby: |
      cache.delete(page)
      cache[page] = page.size
      cache.shift if cache.size > 2
