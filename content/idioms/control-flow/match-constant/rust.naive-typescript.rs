fn main() {
    let ssh = 22;
    let https = 443;

    for port in [443, 25] {
        match port {
            ssh => println!("shell"),
            https => println!("web"),
            _ => println!("other"),
        }
    }
}
