title: An override is not always the method that runs
harm: 1
text: >
  A base class usually reaches its subclass's version of a method. A struct that is embedded in Go does not know
  what holds it, so it calls its own. In Scala and JavaScript, a field that a subclass overrides is not yet set
  while the base's constructor runs.
