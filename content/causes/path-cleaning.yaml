title: Path functions tidy a path in different ways
harm: 2
text: >
  Python's `os.path` works on the text as given, and `join` starts again at an absolute part. Go's `filepath` and
  Node's `path` resolve `..`, look past a final slash and keep what came before an absolute part. `Path` on the JVM
  and in Rust passes over extra slashes and leaves `..` alone.
when: a path is empty or absolute, or has extra slashes or dots
# An empty result is the folder of a bare name.
condition: { any: [{ text: '^$|^/|/$|//|(^|/)\.|\.$' }, { result: "^''$" }] }
