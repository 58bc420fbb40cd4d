fn account(mut balance: i32) -> impl FnMut(i32) -> i32 {
    move |change| {
        balance = (balance + change).max(0);
        balance
    }
}

fn main() {
    let mut wallet = account(10);
    for change in [5, -40, 7] {
        println!("{}", wallet(change));
    }
}
