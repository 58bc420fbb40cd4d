fn main() {
    let reserved = [22, 80];
    let spare = 8000..8002;
    for port in reserved.into_iter().chain(spare) {
        println!("{port}");
    }
}
