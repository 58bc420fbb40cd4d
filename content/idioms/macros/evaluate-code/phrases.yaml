- id: eval
  code:
    clojure: (eval form)
    common-lisp: (eval form)
    elixir: |
      {sum, _binding} = Code.eval_quoted(form)
