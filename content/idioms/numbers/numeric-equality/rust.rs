fn main() {
    let (paid, due) = (20.0_f64, 20);
    println!("{}", paid == f64::from(due));
    println!("{}", paid.fract() == 0.0);
}
