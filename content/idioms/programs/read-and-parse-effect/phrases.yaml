- id: read-then-parse
  code:
    clojure: (-> "sales.txt" slurp total …)
    elixir: |
      "sales.txt" |> File.read!() |> total.()
    haskell: |
      loadTotal :: FilePath -> IO Int
      loadTotal path = total <$> readFile path
