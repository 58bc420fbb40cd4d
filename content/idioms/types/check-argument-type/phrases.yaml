- id: refuse
  code:
    python: |
      if not isinstance(user, User):
          raise TypeError(…)
    clojure: |
      (when-not (instance? User user)
        (throw (IllegalArgumentException. …)))
    typescript: if (typeof value === "object" && … "name" in value && …)
    ruby: raise TypeError, … unless user.is_a?(User)
