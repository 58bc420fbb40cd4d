fn main() {
    let entry = "12:05 WARN disk almost full";
    let parts: Vec<_> = entry.splitn(2, ' ').collect();
    println!("{parts:?}");
}
