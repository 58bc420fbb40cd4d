- id: source-text
  code:
    clojure: (defmacro spy [expr] `(… (println '~expr …)))
    common-lisp: (defmacro spy (expr) `(… (format t … ',expr …)))
    rust: macro_rules! spy { ($e:expr) => {{ … stringify!($e) … }}; }
    elixir: |
      defmacro spy(expr) do
        quote do … unquote(Macro.to_string(expr)) … end
      end
