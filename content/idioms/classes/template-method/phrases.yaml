- id: override
  code:
    python: |
      class Sales(Report):
          def title(self): …
    clojure: |
      (def sales (merge report {:title …}))
      (defn heading [{:keys [title]}] …)
    scala: |
      class Sales extends Report:
        override def title = …
    go: |
      func Heading(t Titled) string { … t.Title() } …
      func (Sales) Title() string { … }
