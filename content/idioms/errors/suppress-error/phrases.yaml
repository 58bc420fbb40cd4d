- id: ignore
  code:
    python: |
      from contextlib import suppress
      with suppress(FileNotFoundError): …
    clojure: (try … (catch NoSuchFileException _ nil))
    scala: |
      import scala.util.control.Exception.ignoring
      ignoring(classOf[NoSuchFileException]): …
    go: if err != nil && !errors.Is(err, fs.ErrNotExist) { … }
    java: try { … } catch (NoSuchFileException _) { … }
    typescript: catch (error) { … if (code !== "ENOENT") throw error; }
    ruby: begin … rescue Errno::ENOENT … end
    rust: |
      Err(e) if e.kind() == io::ErrorKind::NotFound => {}
      other => other?
