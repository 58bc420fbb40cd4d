- id: return
  label: Return it
  code:
    python: raise ValueError("coupon has expired")
    clojure: |
      {:error "coupon has expired"}
    scala: Left("coupon has expired")
    go: return 0, ErrExpired
    java: return new Refused("coupon has expired");
    typescript: |
      { ok: false, error: "coupon has expired" }
    rust: Err("coupon has expired")
    ruby: |
      [:error, "coupon has expired"]
    elixir: |
      {:error, "coupon has expired"}
    erlang: |
      {error, expired}
    fsharp: Error "coupon has expired"
    haskell: Left "coupon has expired"

- id: handle
  label: Handle it
  code:
    python: |
      try: … discount(code) …
      except ValueError as error: …
    clojure: |
      (doseq [… :let [{:keys [ok error]} (discount code)]] …)
    scala: |
      discount(code) match
        case Right(amount) => …
        case Left(reason) => …
    go: |
      amount, err := discount(code)
      if err != nil { … }
    java: |
      switch (discount(code)) {
          case Granted(int amount) -> …;
          case Refused(String reason) -> …;
      }
    typescript: |
      result.ok ? … result.value … : result.error
    rust: match discount(code) { Ok(amount) => …, Err(reason) => … }
    ruby: |
      case discount(code)
      in [:ok, amount] then …
      in [:error, reason] then …
      end
