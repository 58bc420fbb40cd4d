- id: field-or-default
  holes: { user: 'User{name: str}?', default: str }
  rename: { go: { default: fallback } }
  code:
    python: user.name if user is not None else default
    clojure: (:name user default)
    scala: user.map(_.name).getOrElse(default)
    go: |
      name := fallback
      if user != nil { name = user.Name }
      => name
