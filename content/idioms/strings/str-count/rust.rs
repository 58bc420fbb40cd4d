fn main() {
    let word = "banana";
    println!("{}", word.matches('a').count());
    println!("{}", word.matches("ana").count());
}
