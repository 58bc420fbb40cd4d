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
