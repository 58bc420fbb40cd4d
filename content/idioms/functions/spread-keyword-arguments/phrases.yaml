- id: spread
  label: As they are
  code:
    python: export("plan", **draft)
    clojure: (export "plan" draft)
    scala: save("plan", draft)
    go: export("plan", draft)
    java: export("plan", draft);
    typescript: save("plan", draft);
    rust: export("plan", draft);
    ruby: export("plan", **draft)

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
    java: export("cover", new Options(draft.dpi(), true));
    typescript: |
      save("cover", { ...draft, colour: true });
    rust: |
      export("cover", Options { colour: true, ..draft });
    ruby: |
      export("cover", **draft, colour: true)
