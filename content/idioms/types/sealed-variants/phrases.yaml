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
    ruby: |
      case payment
      in Card(last4:) then …
      in Transfer(bank:) then …
      end
    java: |
      switch (payment) {
          case Card(var last4) -> …
          case Transfer(var bank) -> …
      }
    typescript: |
      switch (payment.kind) {
        case "card": …
        case "transfer": …
      }
    rust: |
      match payment {
          Payment::Card { last4 } => …
          Payment::Transfer { bank } => …
      }
    elixir: |
      def label({:card, last4}), do: …
      def label({:transfer, bank}), do: …
    erlang: |
      label({card, Last4}) -> …;
      label({transfer, Bank}) -> …
    fsharp: |
      match payment with
      | Card last4 -> …
      | Transfer bank -> …
    haskell: |
      label (Card last4) = …
      label (Transfer bank) = …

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
    ruby: |
      Card = Data.define(:last4)
      Transfer = Data.define(:bank)
    java: sealed interface Payment permits Card, Transfer {}
    typescript: |
      type Payment =
        | { kind: "card"; last4: string }
        | { kind: "transfer"; bank: string };
    rust: |
      enum Payment {
          Card { last4: String },
          Transfer { bank: String },
      }
