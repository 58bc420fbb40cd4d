fn main() {
    let days = ["sun", "sun", "rain", "sun"];
    let runs: Vec<_> = days.chunk_by(|a, b| a == b).collect();
    println!("{runs:?}");
}
