- id: hand-out
  code:
    python: |
      def get(self, path):
          return self._pages.get(path)
    go: func (c *Cache) Get(path string) (string, bool) { … }
