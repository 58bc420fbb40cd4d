use std::f64::consts::PI;

fn main() {
    println!("{:.3}", 30_f64.to_radians().sin());
    println!("{:.1}", 4_f64.atan2(3.0).to_degrees());
    println!("{:?} {PI}", 3_f64.hypot(4.0));
}
