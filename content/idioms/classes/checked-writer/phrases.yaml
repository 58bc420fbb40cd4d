- id: writer
  code:
    clojure: |
      (defn with-name [player value]
        (when-not (string? value) (throw …))
        (assoc player :name value))
    ruby: |
      def name=(value)
        raise TypeError, … unless value.is_a?(String)
        @name = value
      end
