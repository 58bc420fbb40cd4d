- id: add-and-take
  label: Add at the back, take from the front
  holes: { xs: 'list[int]', x: int }
  code:
    python: |
      from collections import deque
      queue = deque(xs)
      queue.append(x)
      oldest = queue.popleft()
      => oldest, queue
    clojure: |
      (let [queue (into clojure.lang.PersistentQueue/EMPTY xs)
            queue (conj queue x)]
        [(peek queue) (pop queue)])
    scala: |
      import scala.collection.mutable
      val queue = mutable.Queue.from(xs)
      queue.enqueue(x)
      (queue.dequeue(), queue)
    go: |
      queue := append(xs, x)
      oldest, queue := queue[0], queue[1:]
      => oldest, queue
    java: |
      var queue = new ArrayDeque<>(xs);
      queue.add(x);
      var oldest = queue.poll();
      => oldest, queue
    typescript: |
      const queue = [...xs];
      queue.push(x);
      const oldest = queue.shift();
      => oldest, queue
    rust: |
      use std::collections::VecDeque;
      let mut queue = VecDeque::from(xs);
      queue.push_back(x);
      let oldest = queue.pop_front();
      => oldest, queue
    ruby: |
      jobs << "mail"
      … jobs.shift

- id: peek
  label: Look at the front
  holes: { xs: 'list[int]' }
  code:
    python: |
      from collections import deque
      deque(xs)[0]
    clojure: (peek (into clojure.lang.PersistentQueue/EMPTY xs))
    scala: |
      import scala.collection.mutable
      mutable.Queue.from(xs).front
    go: xs[0]
    java: new ArrayDeque<>(xs).peek()
    typescript: xs[0]
    rust: |
      use std::collections::VecDeque;
      VecDeque::from(xs).front()
  differs:
    - { in: clojure, cause: quiet-failure, when: the queue is empty }
    - { in: [java, typescript], cause: quiet-failure, when: the queue is empty }
    - { in: [rust], cause: quiet-failure, when: 'the queue is empty, which gives None' }
