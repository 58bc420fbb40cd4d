- id: collect
  label: Filter and collect
  code:
    clojure: (for [[item price] … :when (pos? price)] …)
    common-lisp: |
      (loop for (item price) in …
            when (plusp price) collect item …)
    java: lines.stream().filter(l -> l.price() > 0).toList()
    ruby: prices.select { |_, price| price.positive? }

- id: total
  label: Total and largest
  code:
    clojure: (reduce + prices) (apply max prices)
    common-lisp: |
      (loop … sum price into total
            and maximize price into dearest …)
    java: paid.stream().mapToInt(Line::price).summaryStatistics()
    ruby: paid.values.sum … paid.values.max
