- id: define
  code:
    clojure: |
      (defmacro unless [test & body]
        `(if ~test nil (do ~@body)))
    scala: |
      inline def unless(inline test: Boolean)(inline body: Unit): Unit =
        if !test then body
    ruby: |
      def if_not(test)
        yield unless test
      end
    common-lisp: |
      (defmacro when-not (test &body body)
        `(if ,test nil (progn ,@body)))
    rust: |
      macro_rules! unless {
          ($test:expr, $body:block) => { if !$test $body };
      }
    elixir: |
      defmacro if_not(test, do: body) do
        quote do
          if unquote(test), do: nil, else: unquote(body)
        end
      end
    haskell: |
      ifNot :: Bool -> IO () -> IO ()
      ifNot test body = if test then pure () else body
