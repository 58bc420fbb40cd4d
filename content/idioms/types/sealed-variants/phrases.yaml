- id: match
  label: Handle each one
  code:
    python: |
      match payment:
          case Card(last4): …
          case Transfer(bank): …
    clojure: (case (:type payment) :card … :transfer …)
    scala: |
      payment match
        case Payment.Card(last4) => …
        case Payment.Transfer(bank) => …
    go: |
      switch p := payment.(type) {
      case Card: …
      case Transfer: …
      }

- id: declare
  label: Declare the set
  code:
    python: |
      payment: Card | Transfer
    clojure: |
      {:type :card, :last4 "4242"} …
      {:type :transfer, :bank "ING"}
    scala: |
      enum Payment:
        case Card(last4: String)
        case Transfer(bank: String)
    go: |
      type Payment interface{ isPayment() } …
      func (Card) isPayment() {}
      func (Transfer) isPayment() {}
