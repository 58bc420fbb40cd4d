fn main() {
    for x in [2.4_f64, 2.5, 3.5, -2.5] {
        println!("{}", x.round() as i64);
    }
}
