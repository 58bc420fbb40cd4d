- id: fresh
  code:
    python: |
      def add_tag(tag, tags=None):
          if tags is None: tags = []
    typescript: |
      function addTag(tag: string, tags: string[] = []) { … }
    ruby: def add_tag(tag, tags = [])
    rust: let mut tags = tags.unwrap_or_default();
    java: return addTag(tag, new ArrayList<>());
    go: addTag("new", nil)
    scala: |
      def addTag(tag: String, tags: Buffer[String] = Buffer())
    clojure: ([tag] (add-tag tag []))
