fn main() {
    let mut files = ["readme", "Makefile", "app", "TODO"];
    files.sort_by(|a, b| a.cmp(b));
    println!("{files:?}");
}
