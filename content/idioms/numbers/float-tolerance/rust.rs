fn is_close(x: f64, y: f64) -> bool {
    (x - y).abs() <= 1e-9 * x.abs().max(y.abs())
}

fn main() {
    let (a, b) = (0.1, 0.2);
    println!("{}", a + b == 0.3);
    println!("{}", is_close(a + b, 0.3));
}
