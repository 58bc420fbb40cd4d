fn main() {
    let word = "año";
    for letter in word.chars() {
        println!("{letter}");
    }
    println!("{:?}", word.split("").collect::<Vec<_>>());
}
