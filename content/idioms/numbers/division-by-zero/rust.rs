fn rate(distance: f64, hours: f64) -> f64 {
    if hours == 0.0 { 0.0 } else { distance / hours }
}

fn main() {
    println!("{:?} {:?}", rate(9.0, 2.0), rate(9.0, 0.0));
}
