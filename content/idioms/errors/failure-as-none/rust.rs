fn rate(hits: u32, total: u32) -> Option<u32> {
    (100 * hits).checked_div(total)
}

fn main() {
    for (hits, total) in [(0, 4), (0, 0)] {
        match rate(hits, total) {
            Some(percent) => println!("{percent} percent"),
            None => println!("no data"),
        }
    }
}
