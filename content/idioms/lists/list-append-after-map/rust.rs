fn main() {
    let quantities = [1, 3];
    let mut charges: Vec<_> =
        quantities.iter().map(|n| n * 20).collect();
    charges.push(5);
    println!("{charges:?}");
}
