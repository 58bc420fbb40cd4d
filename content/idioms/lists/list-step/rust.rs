fn main() {
    let samples = [10, 11, 12, 13, 14, 15, 16];
    let thirds: Vec<_> = samples.iter().step_by(3).collect();
    let odd: Vec<_> = samples.iter().skip(1).step_by(2).collect();
    println!("{thirds:?}");
    println!("{odd:?}");
}
