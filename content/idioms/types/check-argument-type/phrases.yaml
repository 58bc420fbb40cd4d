- id: refuse
  code:
    python: |
      if not isinstance(user, User):
          raise TypeError(…)
    clojure: |
      (when-not (instance? User user)
        (throw (IllegalArgumentException. …)))
