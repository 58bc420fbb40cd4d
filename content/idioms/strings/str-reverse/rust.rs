fn main() {
    let backwards: String = "go🚀up".chars().rev().collect();
    println!("{backwards}");
}
