fn main() {
    let labels: Vec<_> = "api.example.org".split('.').collect();
    println!("{labels:?}");
    let fields: Vec<_> = "GET|/home".split('|').collect();
    println!("{fields:?}");
}
