fn main() {
    let mut hand = vec![7, 3, 7, 9];
    if let Some(i) = hand.iter().position(|&card| card == 7) {
        hand.remove(i);
    }
    println!("{hand:?}");
}
