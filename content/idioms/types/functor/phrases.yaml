- id: any-container
  code:
    clojure: |
      (defprotocol Functor (fmap [container f])) …
      (defn labels [numbers] (fmap numbers …))
    scala: |
      trait Functor[F[_]]: …
      def labels[F[_]: Functor](numbers: F[Int]): F[String] = …
    haskell: |
      labels :: Functor f => f Int -> f String
      labels = fmap …
    rust: |
      trait Functor<A> { type With<B>; … }
      fn labels<F: Functor<i32>>(numbers: F) -> F::With<String> { … }
