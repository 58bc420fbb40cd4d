fn main() {
    let mut times = [9.0_f64, 1.0, 3.0, 1.0];
    times.sort();
    let n = times.len();
    let mean = times.iter().sum::<f64>() / n as f64;
    let median = (times[(n - 1) / 2] + times[n / 2]) / 2.0;
    let squares: f64 =
        times.iter().map(|t| (t - mean).powi(2)).sum();
    let stdev = (squares / (n - 1) as f64).sqrt();
    println!("{mean:?} {median:?} {stdev:.2}");
}
