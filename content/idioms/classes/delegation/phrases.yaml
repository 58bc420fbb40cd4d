- id: forward
  code:
    python: |
      def __getattr__(self, name):
          return getattr(self._inner, name)
    clojure: |
      (reify Store …
        (load-key [_ k] (load-key inner k)))
    scala: |
      class DryRun(inner: Store) extends Store:
        export inner.{save as _, *}
    go: type DryRun struct{ Store }
