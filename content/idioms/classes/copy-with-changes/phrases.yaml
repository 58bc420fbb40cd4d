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
