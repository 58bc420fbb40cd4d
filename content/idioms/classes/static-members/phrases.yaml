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
    java: static boolean accepts(int kg) { … }
    typescript: |
      static accepts(kg: number): boolean { … }
    rust: |
      impl Parcel { … fn accepts(kg: u32) -> bool { … } }
    ruby: def self.accepts?(kg) = …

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
    java: static final int MAX_KG = 30;
    typescript: static readonly MAX_KG = 30;
    rust: |
      impl Parcel { const MAX_KG: u32 = 30; … }
    ruby: |
      class Parcel
        MAX_KG = 30 …
      end
