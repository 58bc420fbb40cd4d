fn main() {
    let (mut wins, losses) = (0, 0);
    wins += 1;
    println!("{wins} {losses}");
}
