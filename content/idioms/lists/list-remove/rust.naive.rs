fn main() {
    let mut hand = vec![7, 3, 7, 9];
    hand.remove(7);
    println!("{hand:?}");
}
