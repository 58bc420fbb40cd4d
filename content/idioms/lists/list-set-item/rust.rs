fn main() {
    let mut scores = [7, 0, 9];
    scores[1] = 8;
    scores[2] += 1;
    println!("{scores:?}");
}
