title: A logger that is not set up may say nothing
harm: 1
text: >
  Go's `slog` shows `Info` and above as it comes, and Python's `logging` shows only warnings and errors. Rust's `log`
  crate throws every message away until `main` installs a logger. Set the level and the output yourself at the start.
