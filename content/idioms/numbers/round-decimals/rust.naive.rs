fn main() {
    for x in [7.14862_f64, 2.675] {
        println!("{}", (x * 100.0).round() / 100.0);
    }
}
