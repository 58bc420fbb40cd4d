fn main() {
    if let Some((key, value)) = "query=a=b".split_once('=') {
        println!("{key} {value}");
    }
    if let Some((host, port)) = "[::1]:8080".rsplit_once(':') {
        println!("{host} {port}");
    }
}
