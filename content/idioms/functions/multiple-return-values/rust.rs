fn ordered(a: u32, b: u32) -> (u32, u32) {
    (a.min(b), a.max(b))
}

fn main() {
    let (low, high) = ordered(17, 5);
    println!("{low} {high}");
}
