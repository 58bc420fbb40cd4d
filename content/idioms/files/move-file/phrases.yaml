- id: rename
  code:
    python: Path("inbox/scan.pdf").rename("done/2025.pdf")
    clojure: (.renameTo (io/file "inbox/scan.pdf") (io/file "done/2025.pdf"))
    scala: os.move(os.pwd / "inbox" / "scan.pdf", os.pwd / "done" / "2025.pdf")
    go: os.Rename("inbox/scan.pdf", "done/2025.pdf")
