fn main() {
    for status in [199, 200, 299, 300] {
        println!("{status} {}", 200 <= status <= 299);
    }
}
