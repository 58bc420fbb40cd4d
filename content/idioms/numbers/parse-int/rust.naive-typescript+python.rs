fn main() {
    for text in ["42", " -7\n", "4.5"] {
        match text.parse::<i64>() {
            Ok(n) => println!("{n}"),
            Err(_) => println!("not an integer"),
        }
    }
}
