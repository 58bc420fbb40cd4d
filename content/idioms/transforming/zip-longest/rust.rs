fn main() {
    let planned = [5, 8, 13];
    let done = [5];
    let at = |xs: &[i32], i: usize| xs.get(i).copied().unwrap_or(0);
    let pairs: Vec<_> = (0..planned.len().max(done.len()))
        .map(|i| (at(&planned, i), at(&done, i)))
        .collect();
    println!("{pairs:?}");
}
