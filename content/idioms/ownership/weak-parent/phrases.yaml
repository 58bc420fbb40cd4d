- id: parent
  code:
    python: docs.files.append(SimpleNamespace(name="a.txt", parent=docs))
    go: |
      type File struct { … Parent *Folder } …
      docs.Files = append(docs.Files, File{"a.txt", docs})
    rust: |
      struct File { … parent: Weak<Folder> } …
      file.parent.upgrade()
    typescript: |
      docs.files.push({ name: "a.txt", parent: docs });
