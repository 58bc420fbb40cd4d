use std::ops::Mul;

fn main() {
    let times = i32::mul;
    let shout = str::to_uppercase;
    println!("{}", times(6, 7));
    println!("{}", shout("ahoy"));
}
