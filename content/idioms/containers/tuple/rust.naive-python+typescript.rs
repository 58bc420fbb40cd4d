fn main() {
    let entry = ("ann", 31, true);

    println!("{entry:?}");
    println!("{}", entry[1]);
    println!("{}", entry == ("ann", 31, true));
}
