fn main() {
    for n in 3..0 {
        println!("in {n}");
    }

    for minute in (0..60).step_by(20) {
        println!("at {minute}");
    }
}
