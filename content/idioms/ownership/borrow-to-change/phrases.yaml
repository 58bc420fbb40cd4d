- id: change
  code:
    python: |
      def deposit(account, amount): …
      deposit(account, 25)
    go: |
      func deposit(account *Account, amount int) { … }
      deposit(&account, 25)
    rust: |
      fn deposit(account: &mut Account, amount: i64) { … } …
      deposit(&mut account, 25);
    typescript: |
      function deposit(account: Account, amount: number) { … } …
      deposit(account, 25);
