fn main() {
    for x in [12345678.5, 0.00025] {
        println!("{x}");
    }
}
