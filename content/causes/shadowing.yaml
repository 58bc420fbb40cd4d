title: Binding a name again makes a second variable
harm: 1
text: >
  In Python and Ruby, assigning inside an `if` or a loop changes the variable that is already there. Go's `:=`, a `let`
  in Clojure, Rust or JavaScript, and a lower-case name in a Scala pattern each make a new one that hides it. Once the
  block ends, the old value is back.
