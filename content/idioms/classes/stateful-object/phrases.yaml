- id: method
  code:
    python: |
      def add(self, amount):
          self.total += amount
    clojure: |
      (defn add [meter amount] (update meter :total + amount)) …
      (swap! meter add 3)
    scala: |
      private var sum = 0
      def add(amount: Int): Unit = sum += amount
    go: func (m *Meter) Add(amount int) { m.Total += amount }
