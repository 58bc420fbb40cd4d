- id: define
  label: Define them
  code:
    clojure: |
      (ns shop.shipping)
      (def max-kilos 20)
      (defrecord Parcel [kilos])
    ruby: |
      module Shipping
        MAX_KILOS = 20
        Parcel = Data.define(:kilos)
      end

- id: use
  label: Build one from outside
  code:
    clojure: (shipping/->Parcel 25)
    ruby: Shipping::Parcel.new(25)
