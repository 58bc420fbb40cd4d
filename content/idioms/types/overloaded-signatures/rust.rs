fn top(scores: &[u32]) -> Option<u32> {
    scores.iter().copied().max()
}

fn top_n(scores: &[u32], n: usize) -> Vec<u32> {
    let mut best = scores.to_vec();
    best.sort_by(|a, b| b.cmp(a));
    best.truncate(n);
    best
}

fn main() {
    println!("{:?}", top(&[4, 9, 7]));
    println!("{:?}", top_n(&[4, 9, 7], 2));
}
