fn main() {
    let changes = [30, -50, 20];
    let level =
        changes.into_iter().reduce(|acc, n| (acc + n).max(0), 10);
    println!("{level:?}");
}
