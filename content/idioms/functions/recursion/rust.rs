fn hanoi(discs: u32, source: char, target: char, spare: char) {
    if discs > 0 {
        hanoi(discs - 1, source, spare, target);
        println!("{source} to {target}");
        hanoi(discs - 1, spare, target, source);
    }
}

fn main() {
    hanoi(2, 'A', 'C', 'B');
}
