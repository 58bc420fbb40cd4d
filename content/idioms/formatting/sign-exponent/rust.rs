fn main() {
    println!("{:+} {:+.2}", 5, -0.25);

    let short = format!("{:.2e}", 149_597_870.7);
    let (digits, power) = short.split_once('e').unwrap();
    println!("{digits}e{:+03}", power.parse::<i32>().unwrap());
}
