fn main() {
    let mut files = ["readme", "Makefile", "app", "TODO"];
    files.sort_by_cached_key(|file| file.to_lowercase());
    println!("{files:?}");
}
