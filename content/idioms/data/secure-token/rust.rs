// cargo add rand@0.10.5
fn token() -> String {
    format!("{:032x}", rand::random::<u128>())
}

fn main() {
    let first = token();
    println!("{} {}", first.len(), first == token());
}
