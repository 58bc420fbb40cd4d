fn main() {
    let symbols: String = ('a'..='z').chain('0'..='9').collect();
    println!("{symbols}");
}
