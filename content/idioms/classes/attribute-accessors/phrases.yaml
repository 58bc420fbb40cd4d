- id: declare
  label: Declare the fields
  code:
    clojure: (defrecord Song [title plays])
    common-lisp: |
      (defclass song ()
        ((title :initarg :title :reader title)
         (plays :initarg :plays :accessor plays)))
    ruby: |
      attr_reader :title
      attr_accessor :plays
    java: |
      int getPlays() { return plays; }
      void setPlays(int plays) { this.plays = plays; }

- id: write
  label: Write one
  code:
    clojure: (assoc song :plays 12)
    common-lisp: (setf (plays song) 12)
    ruby: song.plays = 12
    java: song.setPlays(12);
