fn main() {
    // Ports to probe, in order.
    let ports = [
        443, // TLS first
        // 8080,
        80,
    ];
    println!("{ports:?}");
}
