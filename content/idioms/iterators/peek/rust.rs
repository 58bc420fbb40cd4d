fn main() {
    let mut tokens = ["-", "4", "2"].into_iter().peekable();
    println!("negative {}", tokens.peek() == Some(&"-"));
    println!("{:?}", tokens.collect::<Vec<_>>());
}
