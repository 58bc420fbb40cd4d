- id: text-and-part
  code:
    python: |
      self.text = text
      self.title = text.partition("\n")[0]
    go: |
      title, _, _ := strings.Cut(text, "\n")
      return Page{text, title}
    rust: |
      struct Page { text: String, title: Range<usize> } …
      &self.text[self.title.clone()]
    typescript: |
      return { text, title: text.split("\n")[0] };
