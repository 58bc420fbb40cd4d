- id: setter
  code:
    python: |
      @volume.setter
      def volume(self, level): …
    clojure: |
      (atom {:volume volume} :validator #(<= 0 (:volume %) 10))
    scala: |
      def volume: Int = level
      def volume_=(value: Int): Unit = …
    go: func (s *Speaker) SetVolume(level int) error { … }
