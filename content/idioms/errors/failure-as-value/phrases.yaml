- id: return
  label: Return it
  code:
    python: raise ValueError("coupon has expired")
    clojure: |
      {:error "coupon has expired"}
    scala: Left("coupon has expired")
    go: return 0, ErrExpired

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
