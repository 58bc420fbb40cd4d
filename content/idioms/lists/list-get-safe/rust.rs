fn main() {
    let words = ["copy", "notes.txt"];
    for i in [1, 2] {
        println!("{}", words.get(i).copied().unwrap_or("stdout"));
    }
}
