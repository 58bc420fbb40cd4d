fn main() {
    let pixels = [vec![1, 2], vec![3, 4]];
    let brighter: Vec<Vec<_>> = pixels
        .iter()
        .map(|row| row.iter().map(|value| value * 10).collect())
        .collect();
    println!("{brighter:?}");
}
