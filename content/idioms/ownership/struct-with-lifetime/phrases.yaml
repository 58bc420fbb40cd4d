- id: pieces
  code:
    python: |
      class Header(NamedTuple):
          name: str
          value: str
    go: type Header struct{ Name, Value string }
    rust: |
      struct Header<'a> { name: &'a str, value: &'a str }
    typescript: |
      type Header = { name: string; value: string };
