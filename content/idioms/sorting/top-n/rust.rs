fn main() {
    let mut scores = vec![61, 98, 75, 98, 40];
    scores.sort_by(|a, b| b.cmp(a));
    scores.truncate(3);
    println!("{scores:?}");
}
