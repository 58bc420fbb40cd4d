fn main() {
    let days: i64 = 30;
    println!("{}", days * 86_400_000);
    println!("{}", i64::MAX);
}
