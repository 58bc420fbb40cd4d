- id: order
  label: Define the order
  code:
    python: |
      def __lt__(self, other): …
    clojure: |
      (defrecord Term [number year]
        Comparable
        (compareTo [_ other] …))
    scala: |
      case class Term(…) extends Ordered[Term]:
        def compare(that: Term): Int = …
    go: func (t Term) Compare(u Term) int { … }

- id: by-fields
  label: Compare one field, then the next
  holes: { a: 'Term{number: int, year: int}', b: 'Term{number: int, year: int}' }
  code:
    python: (a.year, a.number) < (b.year, b.number)
    clojure: (neg? (compare [(:year a) (:number a)] [(:year b) (:number b)]))
    scala: Ordering[(Int, Int)].lt((a.year, a.number), (b.year, b.number))
    go: |
      import "cmp"
      cmp.Or(
      	cmp.Compare(a.Year, b.Year),
      	cmp.Compare(a.Number, b.Number),
      ) < 0
