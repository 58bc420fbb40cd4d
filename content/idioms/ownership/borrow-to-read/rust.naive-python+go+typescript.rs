fn count_over(readings: Vec<u32>, limit: u32) -> usize {
    readings.iter().filter(|&&r| r > limit).count()
}

fn main() {
    let readings = vec![18, 31, 27];
    println!("{}", count_over(readings, 20));
    println!("{}", count_over(readings, 40));
}
