fn main() {
    let eggs = 75;
    let (boxes, loose) = (eggs / 12, eggs % 12);
    println!("{boxes} {loose}");
}
