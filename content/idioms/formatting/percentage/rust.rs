fn main() {
    let (passed, total) = (7, 9);
    let ratio = f64::from(passed) / f64::from(total);
    println!("{:.1}%", ratio * 100.0);
}
