title: Path functions tidy a path in different ways
harm: 2
text: >
  Python's `os.path` works on the text as given, and `join` starts again at an absolute part. Go's `filepath` cleans
  first, so it drops a final slash, resolves `..` and keeps what came before an absolute part. The JVM's `Path`
  drops extra slashes and leaves the dots.
when: a path is empty or absolute, or has extra slashes or dots
# An empty result is the folder of a bare name.
condition: { any: [{ text: '^$|^/|/$|//|(^|/)\.|\.$' }, { result: "^''$" }] }
