- id: system
  label: The operating system
  code:
    python: sys.platform == "win32"
    clojure: |
      (def os (System/getProperty "os.name")) …
      (str/starts-with? os "Windows")
    scala: |
      import scala.util.Properties
      Properties.isWin
    go: runtime.GOOS == "windows"
    typescript: process.platform === "win32"

- id: version
  label: The runtime's version
  code:
    python: sys.version_info >= (3, 12)
    clojure: (>= (.feature (Runtime/version)) 21)
    scala: Runtime.version.feature >= 21
    go: version.Compare(runtime.Version(), "go1.23") >= 0
    typescript: Number.parseInt(process.versions.node, 10)
