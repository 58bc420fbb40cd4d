- id: hand-out
  code:
    python: |
      def get(self, path):
          return self._pages.get(path)
    go: func (c *Cache) Get(path string) (string, bool) { … }
    rust: |
      fn get(&self, path: &str) -> Option<&str> {
          self.pages.get(path).map(String::as_str)
      }
    typescript: |
      get(path: string) { return this.#pages.get(path); }
