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
    java: |
      class Sales extends Report {
          @Override String title() { … }
      }
    typescript: |
      class Sales extends Report { override title(): string { … } }
    rust: impl Report for Sales { fn title(&self) -> &str { … } }
    ruby: |
      class Sales < Report
        def title = …
      end
