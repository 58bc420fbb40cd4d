fn main() {
    let mut visits = vec!["home", "cart", "cart", "home", "pay"];
    visits.dedup();
    println!("{visits:?}");
}
