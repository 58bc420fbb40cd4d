- id: add-and-trim
  holes: { xs: 'vector[int]', x: int, n: 'int(0..)' }
  usize: [n]
  code:
    python: |
      from collections import deque
      recent = deque(xs, maxlen=n)
      recent.append(x)
      => recent
    clojure: (vec (take-last n (conj xs x)))
    scala: (xs :+ x).takeRight(n)
    go: |
      recent := append(xs, x)
      recent = recent[max(0, len(recent)-n):]
      => recent
    java: |
      var recent = new ArrayDeque<>(xs);
      recent.addLast(x);
      while (recent.size() > n) recent.removeFirst();
      => recent
    typescript: |
      const recent = [...xs, x];
      while (recent.length > n) recent.shift();
      => recent
    rust: |
      use std::collections::VecDeque;
      let mut recent = VecDeque::from(xs);
      recent.push_back(x);
      while recent.len() > n { recent.pop_front(); }
      => recent
    ruby: |
      recent << ping
      recent.shift if recent.size > 3
