const SSH: u16 = 22;
const HTTPS: u16 = 443;

fn main() {
    for port in [443, 25] {
        match port {
            SSH => println!("shell"),
            HTTPS => println!("web"),
            _ => println!("other"),
        }
    }
}
