fn with_tip(cents: u32, guests: u32) -> u32 {
    let tip = guests * 150;
    cents + tip
}

fn main() {
    println!("{}", with_tip(2400, 3));
}
