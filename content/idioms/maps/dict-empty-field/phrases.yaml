- id: empty-field
  code:
    python: |
      def __init__(self):
          self.items = {}
    clojure: (def cart {:items {}})
    scala: |
      class Cart:
        val items = mutable.Map.empty[String, Int]
    go: |
      func NewCart() *Cart {
        return &Cart{items: make(map[string]int)}
      }
    java: final Map<String, Integer> items = new HashMap<>();
    typescript: readonly items = new Map<string, number>();
    ruby: |
      def initialize
        @items = {}
      end
    rust: |
      #[derive(Default)]
      struct Cart {
          items: HashMap<String, u32>,
      }
