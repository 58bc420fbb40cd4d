fn main() {
    let rows = [vec![1, 2, 3], vec![4, 5, 6]];
    let columns: Vec<Vec<_>> = (0..rows[0].len())
        .map(|i| rows.iter().map(|row| row[i]).collect())
        .collect();
    println!("{columns:?}");
}
