- id: pieces
  code:
    python: |
      class Header(NamedTuple):
          name: str
          value: str
    go: type Header struct{ Name, Value string }
