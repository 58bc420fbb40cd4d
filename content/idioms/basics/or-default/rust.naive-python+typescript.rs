fn main() {
    for nick in [Some("zed"), Some(""), None] {
        println!("{}", nick.unwrap_or("anonymous"));
    }
}
