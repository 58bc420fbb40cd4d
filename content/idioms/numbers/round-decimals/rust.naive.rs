fn main() {
    for x in [3.14159_f64, 2.675] {
        println!("{}", (x * 100.0).round() / 100.0);
    }
}
