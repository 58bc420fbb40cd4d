fn main() {
    let mut sizes = vec![20, 3];
    for size in &sizes {
        if *size > 5 {
            sizes.push(size / 2);
        }
    }
    println!("{sizes:?}");
}
