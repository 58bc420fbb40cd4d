#[derive(Clone)]
struct Account {
    balance: i64,
}

fn deposit(mut account: Account, amount: i64) {
    account.balance += amount;
}

fn main() {
    let account = Account { balance: 100 };
    deposit(account.clone(), 25);
    println!("{}", account.balance);
}
