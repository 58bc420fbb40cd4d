fn main() {
    for x in [7.14862_f64, 2.675] {
        let rounded: f64 = format!("{x:.2}").parse().unwrap();
        println!("{rounded}");
    }
}
