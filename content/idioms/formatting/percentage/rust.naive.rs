fn main() {
    let (passed, total) = (7, 9);
    println!("{:.1}%", passed / total * 100);
}
