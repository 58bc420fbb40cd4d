fn main() {
    let best = f64::INFINITY;
    let gap = best - f64::INFINITY;
    println!("{} {}", best.is_infinite(), best > 1e308);
    println!("{} {}", gap.is_nan(), gap.eq(&gap));
}
