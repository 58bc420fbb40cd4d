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
    java: void add(int amount) { total += amount; }
    typescript: |
      add(amount: number): void { this.total += amount; }
    rust: |
      fn add(&mut self, amount: u32) { self.total += amount; }
    ruby: |
      def add(amount)
        @total += amount
      end
    common-lisp: |
      (defmethod add ((m meter) amount)
        (incf (total m) amount))
