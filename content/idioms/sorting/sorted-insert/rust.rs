fn main() {
    let mut bids = vec![10, 25, 40];
    let i = bids.partition_point(|&bid| bid <= 25);
    bids.insert(i, 25);
    println!("{bids:?}");
}
