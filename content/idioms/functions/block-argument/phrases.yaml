- id: pass
  label: Pass a block
  code:
    clojure: (each-seat (fn [row seat] …) ["A" "B"])
    ruby: each_seat(%w[A B]) do |row, seat| … end
    java: eachSeat(rows, (row, seat) -> { … });

- id: call
  label: Call it
  code:
    clojure: (defn each-seat … ([f rows] … (f row …)))
    ruby: |
      def each_seat(rows)
        … yield row, …
      end
    java: action.accept(row, row + 1);
