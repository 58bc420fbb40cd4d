fn main() {
    let mut parts = ["3", "30", "9", "34"];
    // The order that spells the largest number
    parts.sort_by(|a, b| format!("{b}{a}").cmp(&format!("{a}{b}")));
    println!("{parts:?}");
}
