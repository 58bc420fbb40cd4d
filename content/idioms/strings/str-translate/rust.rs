fn main() {
    let price: String = "$1,234.50"
        .chars()
        .filter_map(|c| match c {
            ',' => Some('.'),
            '.' => Some(','),
            '$' => None,
            other => Some(other),
        })
        .collect();
    println!("{price}");
}
