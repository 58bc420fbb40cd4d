- id: rename
  code:
    python: from math import sqrt as root
    clojure: (require '[clojure.math :as math :refer [sqrt]] …)
    scala: import scala.math.sqrt as root
    go: import (… str "strings")
    java: import static java.lang.Math.sqrt;
    typescript: import { log as print } from "node:console";
    rust: use geometry::square_side as side;
    ruby: include Math
