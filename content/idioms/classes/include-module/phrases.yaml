- id: include
  code:
    clojure: (ns robot (:require [geometry :as geo]))
    ruby: |
      class Robot
        include Geometry …
      end
