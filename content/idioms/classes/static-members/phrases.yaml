- id: function
  label: A function
  code:
    python: |
      @staticmethod
      def accepts(kg): …
    clojure: (defn accepts? [kg] …)
    scala: |
      object Parcel: …
        def accepts(kg: Int): Boolean = …
    go: func Accepts(kg int) bool { … }

- id: constant
  label: A constant
  code:
    python: |
      class Parcel:
          MAX_KG: ClassVar[int] = 30
    clojure: (def max-kg 30)
    scala: |
      object Parcel:
        val MaxKg = 30
    go: const MaxKg = 30
