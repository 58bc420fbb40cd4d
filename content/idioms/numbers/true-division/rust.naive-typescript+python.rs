fn main() {
    let (points, games) = (7, 2);
    println!("{}", points / games);
}
