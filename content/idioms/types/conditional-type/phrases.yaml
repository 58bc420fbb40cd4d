- id: unwrap
  code:
    haskell: |
      type family Unwrap a where
        Unwrap [item] = item
        Unwrap other = other
    rust: |
      trait Unwrap { type Item; … }
      impl<T> Unwrap for Vec<T> { type Item = T; … }
    typescript: |
      type Unwrap<T> = T extends (infer Item)[] ? Item : T;
