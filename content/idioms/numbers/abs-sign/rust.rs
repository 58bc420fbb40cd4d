fn main() {
    let change: i32 = -12;
    println!("{} {}", change.abs(), (-0.5_f64).abs());
    println!("{}", change.signum());
}
