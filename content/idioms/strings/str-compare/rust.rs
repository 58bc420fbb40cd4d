fn main() {
    println!("{}", "apple" < "banana");
    println!("{}", "apple" < "Banana");
    println!("{}", "10" < "9");
}
