- id: change
  code:
    python: |
      def resolve(ticket):
          ticket.status = "closed"
    clojure: |
      (defn resolve-ticket [ticket] (assoc ticket :status "closed"))
      (let [… ticket (resolve-ticket ticket)] …)
    scala: |
      def resolve(ticket: Ticket): Unit = ticket.status = "closed"
    go: |
      func resolve(ticket *Ticket) { ticket.Status = "closed" } …
      resolve(&ticket)
    java: void resolve(Ticket ticket) { ticket.status = "closed"; }
    typescript: |
      function resolve(ticket: Ticket): void { … }
    ruby: |
      def resolve(ticket)
        ticket.status = "closed"
      end
    rust: |
      fn resolve(ticket: &mut Ticket) { … } …
      resolve(&mut ticket);
