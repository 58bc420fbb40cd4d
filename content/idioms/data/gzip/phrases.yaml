- id: compress
  label: Compress
  code:
    python: gzip.compress(text.encode())
    clojure: (spit (GZIPOutputStream. out) text)
    scala: Using.resource(GZIPOutputStream(out))(_.write(text.getBytes))
    go: |
      w := gzip.NewWriter(&packed)
      … io.WriteString(w, text)
      … w.Close()

- id: decompress
  label: Decompress
  code:
    python: gzip.decompress(packed).decode()
    clojure: (slurp (GZIPInputStream. (io/input-stream packed)))
    scala: |
      val in = GZIPInputStream(ByteArrayInputStream(out.toByteArray))
      … String(Using.resource(in)(_.readAllBytes()))
    go: |
      r, err := gzip.NewReader(&packed)
      … data, err := io.ReadAll(r)
