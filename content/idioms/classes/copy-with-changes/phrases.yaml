- id: replace
  holes: { booking: 'Booking{guest: str, nights: int}', n: int }
  code:
    python: |
      from dataclasses import replace
      replace(booking, nights=n)
    clojure: (assoc booking :nights n)
    scala: booking.copy(nights = n)
    go: |
      changed := booking
      changed.Nights = n
      => changed
    java: new Booking(booking.guest(), n)
    typescript: |
      ({ ...booking, nights: n })
    rust: |
      Booking { nights: n, ..booking.clone() }
    ruby: |
      weekend.with(nights: 5)
    common-lisp: |
      (let* (… (longer (copy-booking weekend)))
        (setf (booking-nights longer) 5) …)
    elixir: |
      %{weekend | nights: 5}
    erlang: Weekend#{nights := 5}
    fsharp: |
      { weekend with Nights = 5 }
