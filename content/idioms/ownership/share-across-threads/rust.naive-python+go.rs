use std::thread;

fn main() {
    let prices = vec![4, 12, 30];
    let count_under =
        |limit| prices.iter().filter(|&&p| p < limit).count();
    let low = thread::spawn(|| count_under(10));
    let high = thread::spawn(|| count_under(20));
    println!("{:?}", [low, high].map(|t| t.join().unwrap()));
}
