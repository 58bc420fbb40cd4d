fn main() {
    for amount in [2.675, 0.125] {
        println!("{amount:.2}");
    }
}
