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
    java: final void setVolume(int level) { … }
    typescript: |
      set volume(level: number) { … }
    rust: |
      pub fn set_volume(&mut self, level: u8) -> Result<…> { … }
    ruby: def volume=(level) … end
