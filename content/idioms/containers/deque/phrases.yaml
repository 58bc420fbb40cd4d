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
    java: |
      line.addFirst("ann");
      line.addLast("cy");
      … line.removeLast() … line.removeFirst()
    typescript: |
      line.unshift("ann");
      line.push("cy");
      … line.pop() … line.shift()
    rust: |
      line.push_front("ann");
      line.push_back("cy");
      … line.pop_back() … line.pop_front()
    ruby: |
      line.unshift("ann")
      line.push("cy")
      … line.pop … line.shift
