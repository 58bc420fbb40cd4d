- id: push-and-pop
  code:
    python: |
      heapq.heapify(deadlines)
      heapq.heappush(deadlines, 5)
      … heapq.heappop(deadlines)
    clojure: |
      (def deadlines (java.util.PriorityQueue. [30 10 20]))
      (.add deadlines 5)
      … (.remove deadlines)
    scala: |
      mutable.PriorityQueue(30, 10, 20)(using Ordering[Int].reverse)
      deadlines.enqueue(5)
      … deadlines.dequeue()
    go: |
      heap.Init(deadlines)
      heap.Push(deadlines, 5)
      … heap.Pop(deadlines)
    java: |
      var deadlines = new PriorityQueue<>(List.of(30, 10, 20));
      deadlines.add(5);
      … deadlines.poll()
    typescript: |
      deadlines.push(5);
      deadlines.sort((a, b) => b - a);
      … deadlines.pop()
    rust: |
      BinaryHeap::from([30, 10, 20].map(Reverse));
      deadlines.push(Reverse(5));
      … deadlines.pop()
    ruby: |
      at = deadlines.bsearch_index { it > 5 } || deadlines.size
      deadlines.insert(at, 5)
      … deadlines.shift
