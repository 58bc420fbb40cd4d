fn main() {
    let entry = "12:05 WARN disk almost full";
    let parts: Vec<_> = entry.splitn(3, ' ').collect();
    println!("{parts:?}");
}
