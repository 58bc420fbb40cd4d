- id: declare
  label: Name the parts
  code:
    python: |
      class Size(NamedTuple):
          width: int
          height: int
    clojure: |
      {:width 640, :height 480}
    scala: |
      type Size = (width: Int, height: Int)
    go: type Size struct{ Width, Height int }

- id: unpack
  label: Take it apart
  code:
    python: width, height = size
    clojure: (let [{:keys [width height]} size] …)
    scala: val (width, height) = size
    go: width, height := size.Width, size.Height
