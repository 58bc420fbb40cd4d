- id: try-it
  code:
    clojure: |
      (comment
        (birthday {:name "ann", :age 31}))
    rust: |
      #[test]
      fn birthday_adds_a_year() { …
          assert_eq!(birthday(ann).age, 32);
      }
