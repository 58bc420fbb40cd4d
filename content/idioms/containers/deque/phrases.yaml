- id: both-ends
  code:
    python: |
      line.appendleft("ann")
      line.append("cy")
      … line.pop() … line.popleft()
    clojure: |
      (.addFirst line "ann")
      (.addLast line "cy")
      … (.removeLast line) … (.removeFirst line)
    scala: |
      line.prepend("ann")
      line.append("cy")
      … line.removeLast() … line.removeHead()
    go: |
      line.PushFront("ann")
      line.PushBack("cy")
      … line.Remove(line.Back()) … line.Remove(line.Front())
