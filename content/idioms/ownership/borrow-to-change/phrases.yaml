- id: change
  code:
    python: |
      def deposit(account, amount): …
      deposit(account, 25)
    go: |
      func deposit(account *Account, amount int) { … }
      deposit(&account, 25)
