- id: text-and-part
  code:
    python: |
      self.text = text
      self.title = text.partition("\n")[0]
    go: |
      title, _, _ := strings.Cut(text, "\n")
      return Page{text, title}
