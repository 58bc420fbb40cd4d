- id: rename
  code:
    python: from math import sqrt as root
    clojure: (require '[clojure.math :as math :refer [sqrt]] …)
    scala: import scala.math.sqrt as root
    go: import (… str "strings")
