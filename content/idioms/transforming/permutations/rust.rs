fn permutations<T: Clone>(items: &[T]) -> Vec<Vec<T>> {
    if items.is_empty() {
        return vec![vec![]];
    }
    let mut all = Vec::new();
    for i in 0..items.len() {
        let mut rest = items.to_vec();
        let first = rest.remove(i);
        for mut ordering in permutations(&rest) {
            ordering.insert(0, first.clone());
            all.push(ordering);
        }
    }
    all
}

fn main() {
    println!("{:?}", permutations(&["a", "b", "c"]));
}
