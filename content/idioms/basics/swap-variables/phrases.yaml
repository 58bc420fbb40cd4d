- id: swap
  code:
    python: home, away = away, home
    clojure: (let [… [home away] [away home]] …)
    scala: val (home, away) = firstLeg.swap
    go: home, away = away, home
    java: |
      var saved = home;
      home = away;
      away = saved;
    typescript: |
      [home, away] = [away, home];
    rust: std::mem::swap(&mut home, &mut away);
    ruby: home, away = away, home
    common-lisp: (rotatef home away)
