- id: spread
  label: As they are
  code:
    python: export("plan", **draft)
    clojure: (export "plan" draft)
    scala: save("plan", draft)
    go: export("plan", draft)

- id: override
  label: With one changed
  code:
    python: |
      export("cover", **(draft | {"colour": True}))
    clojure: (export "cover" (assoc draft :colour true))
    scala: save("cover", draft.copy(colour = true))
    go: |
      cover := draft
      cover.Colour = true
      export("cover", cover)
