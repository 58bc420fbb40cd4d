fn main() {
    let weights = [0.1; 10];
    println!("{:?}", weights.iter().sum::<f64>());
}
