fn main() {
    let weights = [0.1; 10];
    let (mut sum, mut lost) = (0.0, 0.0);
    for weight in weights {
        let next = sum + (weight + lost);
        lost = weight + lost - (next - sum);
        sum = next;
    }
    println!("{sum:?}");
}
