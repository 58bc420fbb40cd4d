fn withdraw(balance: u32, amount: u32) -> Result<u32, String> {
    if amount > balance {
        panic!("short by {}", amount - balance);
    }
    Ok(balance - amount)
}

fn main() {
    match withdraw(100, 130) {
        Ok(left) => println!("{left}"),
        Err(error) => println!("refused: {error}"),
    }
}
